/** GLib refuses a bad application id without saying why, and carries on without one. */
import { inspect } from 'node:util'
import type { Override } from '../../../runtime'

const LONGEST = 255

function brokenRule(id: string): string | undefined {
  const foreign = /[^\w.-]/u.exec(id)?.[0]
  if (foreign !== undefined)
    return `it may hold only A-Z, a-z, 0-9, "_", "-" and ".", not ${JSON.stringify(foreign)}`
  if (id.length > LONGEST) return `it must be at most ${LONGEST} characters long`
  const elements = id.split('.')
  const numeric = elements.find((element) => /^\d/.test(element))
  if (numeric !== undefined) return `an element must not begin with a digit, as "${numeric}" does`
  if (elements.length < 2) return 'it must have two or more elements, separated by "."'
  return elements.includes('') ? 'an element must not be empty' : undefined
}

/** What is wrong with an application id, if anything. */
export function problemOfId(id: string): string | undefined {
  const rule = brokenRule(id)
  const shown = inspect(id, { maxStringLength: 60 })
  return rule && `the application id ${shown} is not valid: ${rule} (a valid id: org.example.App)`
}

export function checkId(id: unknown): void {
  const problem = typeof id === 'string' ? problemOfId(id) : undefined
  if (problem) throw new TypeError(`Gio.Application: ${problem}`)
}

export const TAKES_ID: Override = {
  check: (_, [id]) => {
    checkId(id)
  },
}
