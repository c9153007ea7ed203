import type {
  CheckedVariantType,
  DeepUnpacked,
  Packable,
  RecursivelyUnpacked,
} from '../support/index.js'

declare module '../generated/GLib-2.0.js' {
  namespace GLib {
    interface Variant<Type extends string = string> {
      readonly '~signature': Type
      /** The value as plain JavaScript. Variants inside it (`v`) stay variants. */
      deepUnpack<Own extends string>(this: Variant<Own>): DeepUnpacked<Own>
      /** The value as plain JavaScript, with the variants inside it (`v`) unpacked too. */
      recursiveUnpack<Own extends string>(this: Variant<Own>): RecursivelyUnpacked<Own>
    }
    namespace Variant {
      interface Statics {
        /**
         * Makes a variant of the given type from a plain value.
         *
         * @example GLib.Variant.pack('a{si}', { width: 640, height: 480 })
         */
        pack<Type extends string>(
          type: Type & CheckedVariantType<Type>,
          value: Packable<NoInfer<Type>>,
        ): Variant<Type>
      }
    }
  }
}
