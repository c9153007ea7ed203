/** The outer structure of DER. What the values mean is left to Node and GnuTLS. */

export const SEQUENCE = 0x30

export interface DerValue {
  tag: number
  /** With the tag and the length. */
  whole: Buffer
  contents: Buffer
}

/** The values that the bytes consist of; undefined if they are not DER. */
export function valuesOf(bytes: Buffer): DerValue[] | undefined {
  const values: DerValue[] = []
  for (let rest = bytes; rest.length > 0;) {
    // Editors and shells add a line end even to binary files.
    if (rest.length <= 2 && /^\r?\n$/.test(rest.toString('latin1'))) break
    const [tag = 0, first = 0] = rest
    const digits = first > 0x80 ? first - 0x80 : 0
    if (digits > 3 || rest.length < 2 + digits) return undefined
    const size = 2 + digits + (digits ? rest.readUIntBE(2, digits) : first)
    if (size > rest.length) return undefined
    values.push({ tag, whole: rest.subarray(0, size), contents: rest.subarray(2 + digits, size) })
    rest = rest.subarray(size)
  }
  return values
}
