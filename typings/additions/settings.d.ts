import type { GObject } from '../generated/GObject-2.0.js'
import type { CheckedVariantType, DeepUnpacked } from '../support/index.js'

declare module '../generated/Gio-2.0.js' {
  namespace Gio {
    interface Settings {
      /**
       * The value of a key, as plain JavaScript. If `type` is given, it must be the key's.
       *
       * @example const [width, height] = settings.get('window-size', '(ii)')
       */
      get<Type extends string = string>(
        key: string,
        type?: Type & CheckedVariantType<Type>,
      ): DeepUnpacked<Type>
      /** Writes a plain value or a variant. Throws unless the key is writable and can hold it. */
      set(key: string, value: unknown): void
      /** Calls the handler with each new value of a key, and keeps the process alive, until closed. */
      watch(key: string, handler: (value: unknown) => unknown): Disposable & { close(): void }
      /** As without `type`, which must be the key's. */
      watch<Type extends string>(
        key: string,
        type: Type & CheckedVariantType<Type>,
        handler: (value: DeepUnpacked<Type>) => unknown,
      ): Disposable & { close(): void }
      bind(key: string, object: GObject.Object, property: string, flags?: SettingsBindFlags): void
    }
  }
}
