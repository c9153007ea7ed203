import { type Row, needs } from '../rows'

export const construction = (): Row[] => [needs('GLShader', 'source|resource')]
