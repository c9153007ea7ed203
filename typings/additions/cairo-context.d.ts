// The classes that node-gtk writes by hand for cairo's drawing. No typelib has them.
// Their subclasses inherit no static functions, so those are not declared as classes.
import type { Lineage, Unconstructible } from '../support/index.js'

declare module '../generated/cairo-1.0.js' {
  namespace cairo {
    class Context {
      readonly '~type': Lineage<'cairo.Context'>
      constructor(target: Surface)
      status(): Status
      save(): void
      restore(): void
      getTarget(): Surface
      pushGroup(): void
      pushGroupWithContent(content: Content): void
      popGroup(): Pattern
      popGroupToSource(): void
      getGroupTarget(): Surface
      setSourceRgb(red: number, green: number, blue: number): void
      setSourceRgba(red: number, green: number, blue: number, alpha: number): void
      setSource(source: Pattern): void
      setSourceSurface(surface: Surface, x: number, y: number): void
      getSource(): Pattern
      setAntialias(antialias: Antialias): void
      getAntialias(): Antialias
      getDashCount(): number
      setFillRule(fillRule: FillRule): void
      getFillRule(): FillRule
      setLineCap(lineCap: LineCap): void
      getLineCap(): LineCap
      setLineJoin(lineJoin: LineJoin): void
      getLineJoin(): LineJoin
      setLineWidth(width: number): void
      getLineWidth(): number
      setMiterLimit(limit: number): void
      getMiterLimit(): number
      setOperator(op: Operator): void
      getOperator(): Operator
      setTolerance(tolerance: number): void
      getTolerance(): number
      clip(): void
      clipPreserve(): void
      clipExtents(): { x1: number; y1: number; x2: number; y2: number }
      inClip(x: number, y: number): boolean
      resetClip(): void
      fill(): void
      fillPreserve(): void
      fillExtents(): { x1: number; y1: number; x2: number; y2: number }
      inFill(x: number, y: number): boolean
      mask(pattern: Pattern): void
      maskSurface(surface: Surface, surfaceX: number, surfaceY: number): void
      paint(): void
      paintWithAlpha(alpha: number): void
      stroke(): void
      strokePreserve(): void
      strokeExtents(): { x1: number; y1: number; x2: number; y2: number }
      inStroke(x: number, y: number): boolean
      copyPage(): void
      showPage(): void
      getReferenceCount(): number
      copyPath(): Path
      copyPathFlat(): Path
      appendPath(path: Path): void
      hasCurrentPoint(): boolean
      getCurrentPoint(): { x: number; y: number }
      newPath(): void
      newSubPath(): void
      closePath(): void
      arc(xc: number, yc: number, radius: number, angle1: number, angle2: number): void
      arcNegative(xc: number, yc: number, radius: number, angle1: number, angle2: number): void
      curveTo(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): void
      lineTo(x: number, y: number): void
      moveTo(x: number, y: number): void
      rectangle(x: number, y: number, width: number, height: number): void
      glyphPath(glyphs: Glyph, numGlyphs: number): void
      textPath(text: string): void
      relCurveTo(dx1: number, dy1: number, dx2: number, dy2: number, dx3: number, dy3: number): void
      relLineTo(dx: number, dy: number): void
      relMoveTo(dx: number, dy: number): void
      pathExtents(): { x1: number; y1: number; x2: number; y2: number }
      showText(text: string): void
      showGlyphs(glyphs: Glyph, numGlyphs: number): void
      showTextGlyphs(
        text: string,
        textBytes: number,
        glyphs: Glyph,
        numGlyphs: number,
        clusters: TextCluster,
        numClusters: number,
        clusterFlags: TextClusterFlags,
      ): void
      fontExtents(): FontExtents
      textExtents(text: string): TextExtents
      glyphExtents(glyphs: Glyph, numGlyphs: number): TextExtents
      selectFontFace(family: string, slant: FontSlant, weight: FontWeight): void
      setFontSize(size: number): void
      setFontMatrix(matrix: Matrix): void
      getFontMatrix(): Matrix
      setFontOptions(options: FontOptions): void
      getFontOptions(options: FontOptions): void
      setFontFace(fontFace: FontFace): void
      getFontFace(): FontFace
      setScaledFont(scaledFont: ScaledFont): void
      getScaledFont(): ScaledFont
      translate(tx: number, ty: number): void
      scale(sx: number, sy: number): void
      rotate(angle: number): void
      transform(matrix: Matrix): void
      setMatrix(matrix: Matrix): void
      getMatrix(): Matrix
      identityMatrix(): void
      tagBegin(tagName: string, attributes: string): void
      tagEnd(tagName: string): void
    }
    class Path {
      readonly '~type': Lineage<'cairo.Path'>
      protected constructor()
      readonly status: Status
    }
    class Matrix {
      readonly '~type': Lineage<'cairo.Matrix'>
      constructor()
      constructor(xx: number, yx: number, xy: number, yy: number, x0: number, y0: number)
      static initIdentity(): Matrix
      static initTranslate(tx: number, ty: number): Matrix
      static initScale(sx: number, sy: number): Matrix
      static initRotate(radians: number): Matrix
      static multiply(a: Matrix, b: Matrix): Matrix
      translate(tx: number, ty: number): void
      scale(sx: number, sy: number): void
      rotate(radians: number): void
      invert(): Status
      transformDistance(dx: number, dy: number): { dx: number; dy: number }
      transformPoint(x: number, y: number): { x: number; y: number }
    }
    class Pattern {
      readonly '~type': Lineage<'cairo.Pattern'>
      protected constructor()
      static createRgb(red: number, green: number, blue: number): Pattern
      static createRgba(red: number, green: number, blue: number, alpha: number): Pattern
      static createLinear(x0: number, y0: number, x1: number, y1: number): LinearPattern
      static createRadial(
        cx0: number,
        cy0: number,
        radius0: number,
        cx1: number,
        cy1: number,
        radius1: number,
      ): RadialPattern
      static createMesh(): MeshPattern
      static createForSurface(surface: Surface): Pattern
      addColorStopRgb(offset: number, red: number, green: number, blue: number): void
      addColorStopRgba(
        offset: number,
        red: number,
        green: number,
        blue: number,
        alpha: number,
      ): void
      getColorStopCount(): { count: number }
      getColorStopRgba(index: number): {
        offset: number
        red: number
        green: number
        blue: number
        alpha: number
      }
      getRgba(): { red: number; green: number; blue: number; alpha: number }
      status(): Status
      setExtend(extend: Extend): void
      getExtend(): Extend
      setFilter(filter: Filter): void
      getFilter(): Filter
      setMatrix(matrix: Matrix): void
      getMatrix(): Matrix
      getType(): PatternType
      getReferenceCount(): number
    }
    interface LinearPattern extends Pattern {
      getLinearPoints(): { x0: number; y0: number; x1: number; y1: number }
    }
    const LinearPattern: Unconstructible<LinearPattern>
    interface RadialPattern extends Pattern {
      getRadialCircles(): { x0: number; y0: number; r0: number; x1: number; y1: number; r1: number }
    }
    const RadialPattern: Unconstructible<RadialPattern>
    interface MeshPattern extends Pattern {
      beginPatch(): void
      endPatch(): void
      moveTo(x: number, y: number): void
      lineTo(x: number, y: number): void
      curveTo(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): void
      setControlPoint(pointNum: number, x: number, y: number): void
      setCornerColorRgb(cornerNum: number, red: number, green: number, blue: number): void
      setCornerColorRgba(
        cornerNum: number,
        red: number,
        green: number,
        blue: number,
        alpha: number,
      ): void
      getPatchCount(): { count: number }
      getPath(patchNum: number): Path
      getControlPoint(patchNum: number, pointNum: number): { x: number; y: number }
      getCornerColorRgba(
        patchNum: number,
        cornerNum: number,
      ): { red: number; green: number; blue: number; alpha: number }
    }
    const MeshPattern: Unconstructible<MeshPattern>
  }
}
