// The classes that node-gtk writes by hand for cairo's fonts. No typelib has them.
// Their subclasses inherit no static functions, so those are not declared as classes.
import type { Lineage, Unconstructible } from '../support/index.js'

declare module '../generated/cairo-1.0.js' {
  namespace cairo {
    class FontOptions {
      readonly '~type': Lineage<'cairo.FontOptions'>
      constructor()
      constructor(original: FontOptions)
      status(): Status
      merge(other: FontOptions): void
      hash(): number
      equal(other: FontOptions): boolean
      setAntialias(antialias: Antialias): void
      getAntialias(): Antialias
      setSubpixelOrder(subpixelOrder: SubpixelOrder): void
      getSubpixelOrder(): SubpixelOrder
      setHintStyle(hintStyle: HintStyle): void
      getHintStyle(): HintStyle
      setHintMetrics(hintMetrics: HintMetrics): void
      getHintMetrics(): HintMetrics
      getVariations(): string
      setVariations(variations: string): void
    }
    class FontFace {
      readonly '~type': Lineage<'cairo.FontFace'>
      protected constructor()
      static create(family: string, slant: FontSlant, weight: FontWeight): ToyFontFace
      status(): Status
      getType(): FontType
      getReferenceCount(): number
    }
    interface ToyFontFace extends FontFace {
      getFamily(): string
      getSlant(): FontSlant
      getWeight(): FontWeight
    }
    const ToyFontFace: Unconstructible<ToyFontFace>
    interface FtFontFace extends FontFace {
      getSynthesize(): number
      setSynthesize(synthFlags: number): void
      unsetSynthesize(synthFlags: number): void
    }
    const FtFontFace: Unconstructible<FtFontFace>
    const FtSynthesize: { readonly BOLD: 1; readonly OBLIQUE: 2 }
    class ScaledFont {
      readonly '~type': Lineage<'cairo.ScaledFont'>
      protected constructor()
      static create(
        fontFace: FontFace,
        fontMatrix: Matrix,
        ctm: Matrix,
        options: FontOptions,
      ): ScaledFont
      status(): Status
      extents(): FontExtents
      textExtents(text: string): TextExtents
      glyphExtents(glyphs: Glyph): TextExtents
      textToGlyphs(
        x: number,
        y: number,
        text: string,
        withClusters?: boolean,
      ): [glyphs: Glyph, clusters?: TextCluster]
      getFontFace(): FontFace
      getFontOptions(): FontOptions
      getFontMatrix(): Matrix
      getCtm(): Matrix
      getScaleMatrix(): Matrix
      getType(): FontType
      getReferenceCount(): number
    }
    class FontExtents {
      readonly '~type': Lineage<'cairo.FontExtents'>
      protected constructor()
      ascent: number
      descent: number
      height: number
      maxXAdvance: number
      maxYAdvance: number
    }
    class TextExtents {
      readonly '~type': Lineage<'cairo.TextExtents'>
      protected constructor()
      xBearing: number
      yBearing: number
      width: number
      height: number
      xAdvance: number
      yAdvance: number
    }
    class Glyph {
      readonly '~type': Lineage<'cairo.Glyph'>
      protected constructor()
      readonly length: number
      readonly [index: number]: { index: number; x: number; y: number }
    }
    class TextCluster {
      readonly '~type': Lineage<'cairo.TextCluster'>
      protected constructor()
      readonly length: number
      readonly flags: TextClusterFlags
      readonly [index: number]: { num_bytes: number; num_glyphs: number }
    }
  }
}
