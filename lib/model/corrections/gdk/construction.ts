import { type Row, madeBy, needs } from '../rows'

export const construction = (): Row[] => [
  madeBy('use its static getDefault()', 'Display Keymap Screen'),
  madeBy('use its static new()', 'GLTexture MemoryTexture'),
  needs('Clipboard', 'display'),
]
