/** The text of an XML file, in the encoding that the file marks or declares. */
import { TextDecoding, Undecodable } from '../../streams/decode-text'

/** A byte-order mark overrides this. Without one, UTF-16 shows in the "<" at the start. */
function encodingOf(bytes: Buffer): string | undefined {
  if (bytes.length > 1 && bytes[0] === 0 && bytes[1] !== 0) return 'UTF-16BE'
  if (bytes.length > 1 && bytes[0] !== 0 && bytes[1] === 0) return 'UTF-16LE'
  const head = bytes.toString('latin1', 0, 200)
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']*)/.exec(head)?.[1]
  // A declaration that reads as ASCII is not in UTF-16, whatever it says.
  return declared === undefined || /^utf-?(16|32)/i.test(declared) ? undefined : declared
}

function decoderFor(bytes: Buffer, source: string): TextDecoding {
  const encoding = encodingOf(bytes)
  try {
    return new TextDecoding(encoding)
  } catch (cause) {
    throw new SyntaxError(`${source}:1: the encoding "${encoding}" is not known`, { cause })
  }
}

/** Throws a SyntaxError that begins with `source` and the line. */
export function decodeXml(bytes: Buffer, source: string): string {
  const decoder = decoderFor(bytes, source)
  const pieces: Buffer[] = []
  try {
    for (const piece of decoder.decode(bytes, true)) pieces.push(piece)
    return new TextDecoder('utf-8', { fatal: true }).decode(Buffer.concat(pieces))
  } catch (cause) {
    const [good = ''] = Buffer.concat(pieces)
      .toString()
      .split(cause instanceof Undecodable ? '\0' : '\uFFFD')
    throw new SyntaxError(
      `${source}:${good.split('\n').length}: the text is not valid ${decoder.encoding}; save the ` +
        'file as UTF-8, or name its encoding in <?xml version="1.0" encoding="..."?>',
      { cause },
    )
  }
}
