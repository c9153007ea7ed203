import { outOfRange, wrongType } from '../errors/misuse'

/** What a handler gave as its status; `otherwise` if it gave nothing. */
export function checkedStatus(subject: string, status: unknown, otherwise: number): number {
  if (status === undefined) return otherwise
  if (typeof status !== 'number') throw wrongType(subject, 'an exit status or undefined', status)
  if ((status | 0) !== status) throw outOfRange(subject, 'a 32-bit integer', status)
  return status
}
