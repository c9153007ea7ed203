/** What would end the process. */
import { type Row, aborts } from '../rows'

export const mistakes = (): Row[] => [aborts('init PropertyAnimationTarget.new')]
