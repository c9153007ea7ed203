/** Keeps passwords and keys out of what is printed. */
import { type InspectOptionsStylized, inspect } from 'node:util'
import { correctionFor } from '../../../model/corrections'
import { qualifiedName } from '../../../model/members'
import { isSecretName, withoutPasswords } from '../../../model/secrets'
import { describedTypes, getProperty } from '../../../runtime'
import { gtypeOfInstance } from '../../../seam'
import { propertyFlags } from '../../../seam/property-values'

const HIDDEN = {
  [inspect.custom]: (_: unknown, { stylize }: InspectOptionsStylized): string =>
    stylize('[hidden]', 'special'),
}

function masked(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(masked)
  return typeof value === 'string' ? withoutPasswords(value) : value
}

/** A number or a boolean only describes a secret, as `passwordSave` does. */
function couldBeSecret(value: unknown): boolean {
  return typeof value === 'string' ? value !== '' : typeof value === 'object' && value !== null
}

/** Gives a function that says what to print for the value of one of the object's properties. */
export function censorOf(object: object): (name: string, value: unknown) => unknown {
  const gtype = gtypeOfInstance(object)
  const rows = describedTypes(gtype).flatMap(
    (type) => correctionFor(qualifiedName(type))?.secret ?? [],
  )
  const isSecret = (name: string): boolean =>
    isSecretName(name) ||
    rows.some((row) =>
      'flag' in row
        ? propertyFlags(gtype, name) & row.flag
        : row.property === name && !(row.unless && getProperty(object, row.unless)),
    )
  return (name, value) => (couldBeSecret(value) && isSecret(name) ? HIDDEN : masked(value))
}
