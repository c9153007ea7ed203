import type { Row } from '../rows'
import { annotations } from './annotations'
import { construction } from './construction'
import { descriptors } from './descriptors'
import { implementations } from './implementations'
import { operations } from './operations'
import { refusals } from './refusals'
import { sockets } from './sockets'

export const gio = (): Row[] =>
  [descriptors, annotations, implementations, construction, operations, refusals, sockets].flatMap(
    (area) => area(),
  )
