/** GStreamer's values that consist of a few named parts. */
import { namespaceFunction, override } from '../../../runtime'
import { wrongType } from '../../../support'

/** The parts of a plain value, in the order of their names. */
export function partsOf(content: unknown, names: string[], label: string): unknown[] {
  if (typeof content !== 'object' || content === null || Array.isArray(content))
    throw wrongType(label, `an object { ${names.join(', ')} }`, content)
  return names.map((name) => Reflect.get(content, name) as unknown)
}

/** Converts with `gst_value_get_<stem>_<part>` and the setter that takes all parts. */
export function convertByParts(type: string, stem: string, names: string[], setter = stem): void {
  const set = namespaceFunction(`Gst.value_set_${setter}`)
  const getters = names.map(
    (name) => [name, namespaceFunction(`Gst.value_get_${stem}_${name}`)] as const,
  )
  override(`read ${type}`, {
    around: ({ receiver }) =>
      Object.fromEntries(getters.map(([name, get]) => [name, get(receiver)])),
  })
  override(`write ${type}`, {
    around({ receiver, args: [content], label }) {
      const parts = partsOf(content, names, label)
      set(receiver, ...parts.map((part, index) => (names[index] === 'step' ? (part ?? 1) : part)))
    },
  })
}
