// The classes that node-gtk writes by hand for cairo's surfaces and regions. No typelib has them.
// Their subclasses inherit no static functions, so those are not declared as classes.
import type { Lineage } from '../support/index.js'

declare module '../generated/cairo-1.0.js' {
  namespace cairo {
    class Surface {
      readonly '~type': Lineage<'cairo.Surface'>
      protected constructor()
      static createSimilar(other: Surface, content: Content, width: number, height: number): Surface
      static createSimilarImage(
        other: Surface,
        format: Format,
        width: number,
        height: number,
      ): Surface
      static createForRectangle(
        target: Surface,
        x: number,
        y: number,
        width: number,
        height: number,
      ): Surface
      writeToPng(filename: string): Status
      status(): Status
      finish(): void
      flush(): void
      getFontOptions(): FontOptions
      getContent(): Content
      markDirty(): void
      markDirtyRectangle(x: number, y: number, width: number, height: number): void
      setDeviceOffset(xOffset: number, yOffset: number): void
      getDeviceOffset(): { x_offset: number; y_offset: number }
      getDeviceScale(): { x_scale: number; y_scale: number }
      setDeviceScale(xScale: number, yScale: number): void
      setFallbackResolution(xPixelsPerInch: number, yPixelsPerInch: number): void
      getFallbackResolution(): { x_pixels_per_inch: number; y_pixels_per_inch: number }
      getType(): SurfaceType
      getReferenceCount(): number
      copyPage(): void
      showPage(): void
      hasShowTextGlyphs(): boolean
      supportsMimeType(mimeType: string): boolean
      mapToImage(extents: RectangleInt): Surface
      unmapImage(image: Surface): void
    }
    interface ImageSurface extends Surface {
      getFormat(): Format
      getWidth(): number
      getHeight(): number
      getStride(): number
    }
    const ImageSurface: {
      readonly prototype: ImageSurface
      new (format: Format, width: number, height: number): ImageSurface
      createFromPng(filename: string): Surface
    }
    interface RecordingSurface extends Surface {
      inkExtents(): { x0: number; y0: number; width: number; height: number }
      getExtents(): Rectangle
    }
    const RecordingSurface: {
      readonly prototype: RecordingSurface
      new (content: Content, extents: Rectangle): RecordingSurface
    }
    class Rectangle {
      readonly '~type': Lineage<'cairo.Rectangle'>
      constructor()
      constructor(x: number, y: number, width: number, height: number)
      x: number
      y: number
      width: number
      height: number
    }
    class RectangleInt {
      readonly '~type': Lineage<'cairo.RectangleInt'>
      constructor()
      constructor(x: number, y: number, width: number, height: number)
      x: number
      y: number
      width: number
      height: number
    }
    class Region {
      readonly '~type': Lineage<'cairo.Region'>
      constructor()
      constructor(rectangle: RectangleInt)
      static copy(original: Region): Region
      status(): Status
      getExtents(): RectangleInt
      numRectangles(): number
      getRectangle(nth: number): RectangleInt
      isEmpty(): boolean
      containsPoint(x: number, y: number): boolean
      containsRectangle(rectangle: RectangleInt): RegionOverlap
      equal(b: Region): boolean
      translate(dx: number, dy: number): void
      intersect(other: Region): Status
      intersectRectangle(rectangle: RectangleInt): Status
      subtract(other: Region): Status
      subtractRectangle(rectangle: RectangleInt): Status
      union(other: Region): Status
      unionRectangle(rectangle: RectangleInt): Status
      xor(other: Region): Status
      xorRectangle(rectangle: RectangleInt): Status
    }
  }
}
