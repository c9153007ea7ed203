/** Links each length to its text by their names. No annotation does, but C reads that far. */
import type { Argument } from './callable'

const BYTES = /^(len|length|n_?bytes|num_bytes)$/
const CHARACTERS = /^n_(\w+_)?chars$/

function isText(arg: Argument | undefined): arg is Argument {
  return arg?.direction === 'in' && (arg.type.kind === 'utf8' || arg.type.kind === 'filename')
}

function textOf({ name }: Argument, index: number, args: Argument[]): number | undefined {
  const stem = /^(\w+?)_?len(gth)?$/.exec(name)?.[1]
  const before = args[index - 1]
  if (isText(before)) {
    const fillsBuffer = /^buf(fer)?$/.test(before.name) && name === 'count'
    // As in `text_len` after `text`, `item_length` after `item_text`, and `slen` after any.
    const isNamedAfter =
      stem !== undefined &&
      (!name.includes('_') || name.startsWith(before.name) || before.name.startsWith(`${stem}_`))
    if (BYTES.test(name) || CHARACTERS.test(name) || fillsBuffer || isNamedAfter) return index - 1
  }
  const named = args.findIndex((arg) => isText(arg) && arg.name === stem)
  return named < 0 ? undefined : named
}

export function markTextLengths(args: Argument[]): void {
  args.forEach((arg, index) => {
    if (arg.role !== 'value' || arg.direction !== 'in' || !/^u?int/.test(arg.type.kind)) return
    const text = textOf(arg, index, args)
    if (text === undefined) return
    arg.lengthOf = text
    arg.countsCharacters = CHARACTERS.test(arg.name)
  })
}
