import { type Row, needs } from '../rows'

export const construction = (): Row[] => [
  needs('PropertyAnimationTarget', 'object pspec'),
  needs('SwipeTracker', 'swipeable'),
]
