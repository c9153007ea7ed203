/** Finds certificates and keys in PEM and DER files. */
import { isUint8Array } from 'node:util/types'
import { wrongType } from '../../support'
import { SEQUENCE, valuesOf } from './der'

/** The contents of a PEM or DER file. */
export type FileContents = string | Uint8Array

export interface Block {
  /** `CERTIFICATE`, `RSA PRIVATE KEY` and so on; undefined for DER, which does not say. */
  label?: string
  /** DER, or PEM in its strict form. */
  data: string | Buffer
}

const BLOCK = /-----BEGIN ([A-Z0-9 ]+)-----([^]*?)(-----END \1-----|(?=-----BEGIN )|$)/g
const HEADER = /^\s*((?:Proc-Type|DEK-Info):.*?)\s*$/gm

function decode(bytes: Buffer): string {
  // PEM is ASCII, so this reads UTF-16 in either byte order too.
  return bytes.toString('latin1').replaceAll('\0', '')
}

function strictPem(label: string, body: string): string {
  // Environment variables and JSON often hold line breaks as "\n".
  const lines = body.replace(/\\[rn]|\r\n?/g, '\n')
  const headers = [...lines.matchAll(HEADER)].map(([, header = '']) => `${header}\n`).join('')
  const base64 = lines.replace(HEADER, '').replace(/[\s\xa0]|\xc2\xa0/g, '')
  const wrapped = base64.replace(/.{1,64}/g, '$&\n')
  return `-----BEGIN ${label}-----\n${headers}${headers && '\n'}${wrapped}-----END ${label}-----\n`
}

/** The blocks of one file or several. Text around them is ignored. */
export function blocksOf(subject: string, contents: unknown): Block[] {
  if (Array.isArray(contents)) return contents.flatMap((each) => blocksOf(subject, each))
  if (typeof contents !== 'string' && !isUint8Array(contents))
    throw wrongType(subject, 'the contents of a PEM or DER file', typeof contents)
  const bytes = Buffer.from(contents)
  const der = typeof contents === 'string' ? undefined : valuesOf(bytes)
  if (der?.length && der.every(({ tag }) => tag === SEQUENCE))
    return der.map(({ whole }) => ({ data: whole }))
  const blocks = [...decode(bytes).matchAll(BLOCK)].map(([, label = '', body = '', end]) => {
    if (!end) throw new TypeError(`${subject} is cut short: its ${label} has no END line`)
    return { label, data: strictPem(label, body) }
  })
  if (blocks.length > 0) return blocks
  // The text is never shown, since it may be a key.
  const advice =
    typeof contents === 'string'
      ? 'pass the contents of a file, not its path, and DER as bytes'
      : bytes.length === 0
        ? 'it is empty'
        : 'it has no "-----BEGIN" line'
  throw new TypeError(`${subject} is neither PEM nor DER: ${advice}`)
}
