// What node-gtk adds to Graphene.
export {}

declare module '../generated/Graphene-1.0.js' {
  namespace Graphene {
    namespace Point {
      interface Statics {
        /** Makes a point from its coordinates. */
        create(x: number, y: number): Point
      }
    }
    namespace Rect {
      interface Statics {
        /** Makes a rectangle from its origin and size. */
        create(x: number, y: number, width: number, height: number): Rect
      }
    }
    namespace Size {
      interface Statics {
        /** Makes a size from its sides. */
        create(width: number, height: number): Size
      }
    }
  }
}
