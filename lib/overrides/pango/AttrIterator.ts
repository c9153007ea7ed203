import { afterSuccess, override } from '../../runtime'

interface FontDescription {
  getFamily(): string | null
  setFamily(family: string): void
  getVariations(): string | null
  setVariations(variations: string): void
}

// C points the description at the attributes' own strings. Setting them again copies them.
override(
  'Pango.AttrIterator.get_font',
  afterSuccess((_, { args }) => {
    const font = args[0] as FontDescription
    const [family, variations] = [font.getFamily(), font.getVariations()]
    if (family !== null) font.setFamily(family)
    if (variations !== null) font.setVariations(variations)
  }),
)
