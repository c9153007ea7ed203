/** Checks of the arguments and results that do not go straight to C. */
import { Gio } from '#namespaces'
import { gtypeOfInstance } from '../../../seam'
import { outOfRange, wrongType } from '../../../support'

export function isApplication(value: unknown): value is Gio.Application {
  return gtypeOfInstance(value) !== 0 && value instanceof Gio.Application
}

export function checkedApplication(method: string, value: unknown): Gio.Application {
  if (isApplication(value)) return value
  throw wrongType(`Gio.Application.${method}: this`, 'a Gio.Application', value)
}

export function checkedCommandLine(method: string, value: unknown): Gio.ApplicationCommandLine {
  if (gtypeOfInstance(value) && value instanceof Gio.ApplicationCommandLine) return value
  const subject = `Gio.ApplicationCommandLine.${method}: this`
  throw wrongType(subject, 'a Gio.ApplicationCommandLine', value)
}

export function checkedText(subject: string, value: unknown): string {
  if (typeof value === 'string' && !value.includes('\0')) return value
  throw wrongType(subject, 'a string without NUL characters', value)
}

export function checkedTexts(subject: string, value: unknown): string[] {
  if (!Array.isArray(value)) throw wrongType(subject, 'an array of strings', value)
  return Array.from(value, (each, index) => checkedText(`${subject}[${index}]`, each))
}

/** What a handler gave as its status; `otherwise` if it gave nothing. */
export function checkedStatus(subject: string, status: unknown, otherwise: number): number {
  if (status === undefined) return otherwise
  if (typeof status !== 'number') throw wrongType(subject, 'an exit status or undefined', status)
  if ((status | 0) !== status) throw outOfRange(subject, 'a 32-bit integer', status)
  return status
}
