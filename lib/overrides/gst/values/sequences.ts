/** GStreamer's values that hold other values. */
import { memberFunction, override, plainValue, valueOfTypes } from '../../../runtime'
import { wrongType } from '../../../support'

export function convertAsArray(type: string): void {
  const getSize = memberFunction(type, 'get_size')
  const getValue = memberFunction(type, 'get_value')
  const append = memberFunction(type, 'append_value')
  override(`read ${type}`, {
    around: ({ receiver, label }) =>
      Array.from({ length: getSize(receiver) as number }, (_, index) =>
        plainValue(getValue(receiver, index), label),
      ),
  })
  override(`write ${type}`, {
    around({ receiver, args: [content, types], label }) {
      if (!Array.isArray(content)) throw wrongType(label, 'an array', content)
      for (const [index, item] of content.entries())
        append(receiver, valueOfTypes(types as number[], item, `${label}[${index}]`))
    },
  })
}
