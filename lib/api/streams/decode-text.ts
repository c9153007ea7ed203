/** Text in any encoding as UTF-8. */
import { Gio } from '#namespaces'
import { GError } from '../../runtime'
import { outOfRange, wrongType } from '../../support'

/** UTF-32LE's mark begins with UTF-16LE's, so it comes first. */
const MARKS: [encoding: string, mark: Buffer][] = [
  ['UTF-8', Buffer.from([0xef, 0xbb, 0xbf])],
  ['UTF-32LE', Buffer.from([0xff, 0xfe, 0, 0])],
  ['UTF-32BE', Buffer.from([0, 0, 0xfe, 0xff])],
  ['UTF-16LE', Buffer.from([0xff, 0xfe])],
  ['UTF-16BE', Buffer.from([0xfe, 0xff])],
]

/** Bytes that are not text in the decoder's encoding. */
export class Undecodable extends Error {}

function converterFrom(encoding: string): Gio.CharsetConverter | undefined {
  if (typeof encoding !== 'string') throw wrongType('options.encoding', 'a string', encoding)
  if (/^utf-?8$/i.test(encoding)) return undefined
  try {
    // To iconv, the empty name is the locale's, and a suffix can make it skip what is wrong.
    if (/^[\w.:-]+$/.test(encoding)) return Gio.CharsetConverter.new('UTF-8', encoding)
  } catch (error) {
    if (!(error instanceof GError)) throw error
  }
  throw outOfRange(
    'options.encoding',
    'an encoding that iconv knows, such as "windows-1252"',
    encoding,
  )
}

export class TextDecoding {
  /** The stated encoding, until a byte-order mark says otherwise. */
  encoding: string
  /** Neither the caller nor the text has said what it is. */
  assumed: boolean
  #converter: Gio.CharsetConverter | undefined
  #atStart = true
  #held: Buffer = Buffer.alloc(0)

  constructor(stated: string | undefined) {
    this.encoding = stated ?? 'UTF-8'
    this.assumed = stated === undefined
    this.#converter = converterFrom(this.encoding)
  }

  /** Gives the next pieces, and then throws `Undecodable` if need be. UTF-8 itself passes unchecked. */
  *decode(chunk: Buffer, isLast: boolean): Generator<Buffer, void> {
    this.#held = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk
    if (this.#atStart && !this.#takeMark(isLast)) return
    if (this.#converter) yield* this.#convert(this.#converter)
    else yield this.#take(this.#held.length)
    if (isLast && this.#held.length > 0) throw new Undecodable()
    if (isLast && this.#converter) yield this.#flush(this.#converter)
  }

  #take(count: number): Buffer {
    const taken = this.#held.subarray(0, count)
    this.#held = this.#held.subarray(count)
    return taken
  }

  /** False while the bytes so far could still become a mark. */
  #takeMark(isLast: boolean): boolean {
    const held = this.#held
    for (const [encoding, mark] of MARKS) {
      if (!held.subarray(0, mark.length).equals(mark.subarray(0, held.length))) continue
      if (held.length < mark.length) {
        if (isLast) continue
        return false
      }
      this.#take(mark.length)
      ;[this.encoding, this.assumed, this.#converter] = [encoding, false, converterFrom(encoding)]
      break
    }
    this.#atStart = false
    return true
  }

  *#convert(converter: Gio.CharsetConverter): Generator<Buffer, void> {
    while (this.#held.length > 0) {
      const output = Buffer.allocUnsafe(this.#held.length * 2 + 64)
      let read: bigint, written: bigint
      try {
        ;[, read, written] = converter.convert(this.#held, output, Gio.ConverterFlags.NONE)
      } catch (error) {
        if (!(error instanceof GError)) throw error
        if (error.matches(Gio.IOErrorEnum, Gio.IOErrorEnum.PARTIAL_INPUT)) return
        throw new Undecodable()
      }
      this.#take(Number(read))
      yield output.subarray(0, Number(written))
    }
  }

  /** Some converters hold a character back, in case an accent follows. */
  #flush(converter: Gio.CharsetConverter): Buffer {
    const output = Buffer.allocUnsafe(64)
    const [, , written] = converter.convert(this.#held, output, Gio.ConverterFlags.INPUT_AT_END)
    return output.subarray(0, Number(written))
  }
}
