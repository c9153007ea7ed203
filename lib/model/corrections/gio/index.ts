import type { Row } from '../rows'
import { annotations } from './annotations'
import { construction } from './construction'
import { descriptors } from './descriptors'
import { holds } from './holds'
import { implementations } from './implementations'
import { nullability } from './nullability'
import { operations } from './operations'
import { outsideEvents } from './outside-events'
import { refusals } from './refusals'
import { sizes } from './sizes'
import { sockets } from './sockets'

export const gio = (): Row[] =>
  [
    outsideEvents,
    descriptors,
    annotations,
    holds,
    implementations,
    construction,
    nullability,
    operations,
    refusals,
    sizes,
    sockets,
  ].flatMap((area) => area())
