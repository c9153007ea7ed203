// What node-gtk adds to GDK 4.
export {}

declare module '../generated/Gdk-4.0.js' {
  namespace Gdk {
    namespace RGBA {
      interface Statics {
        /** Makes a color from its CSS notation. */
        create(color: string): RGBA
      }
    }
  }
}
