import {
  type Override,
  canBlock,
  isRiskyToBlock,
  requireMember,
  runLoopNow,
} from '../../../runtime'

/**
 * For the `run` of a GTK 3 dialog. It has a response to give, so it always blocks: with Node going
 * on where that is safe, and with Node stopped elsewhere.
 */
export function waitsForResponse(type: string): Override {
  return {
    around: ({ receiver, args, proceed }) =>
      canBlock() && !isRiskyToBlock()
        ? runLoopNow(requireMember(type, 'run'), receiver, args)
        : proceed(),
  }
}
