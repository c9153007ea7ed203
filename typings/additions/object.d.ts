import type {
  EmitArguments,
  EmitResult,
  Emitter,
  PropertyOwner,
  PropertyValues,
  SignalHandler,
  SignalName,
} from '../support/index.js'

declare module '../generated/GObject-2.0.js' {
  namespace GObject {
    interface Object {
      /** Connects a handler, and returns the id that `disconnect` takes. With `after`, it runs after the default handler. */
      connect<Self, Table, Own, Name extends SignalName<Table & Own>>(
        this: Self & Emitter<Table, Own>,
        name: Name,
        handler: NoInfer<SignalHandler<Self, Table & Own, Name>>,
        after?: boolean,
      ): number
      /** Disconnects the handler that `connect` gave this id. */
      disconnect(id: number | bigint): void
      /** Connects a handler. With `after`, it runs after the default handler. */
      on<Self, Table, Own, Name extends SignalName<Table & Own>>(
        this: Self & Emitter<Table, Own>,
        name: Name,
        handler: NoInfer<SignalHandler<Self, Table & Own, Name>>,
        after?: boolean,
      ): Self
      /** Connects a handler for one emission. */
      once<Self, Table, Own, Name extends SignalName<Table & Own>>(
        this: Self & Emitter<Table, Own>,
        name: Name,
        handler: NoInfer<SignalHandler<Self, Table & Own, Name>>,
        after?: boolean,
      ): Self
      /** Disconnects a handler that was given to `on` or `once`. */
      off<Self, Table, Own, Name extends SignalName<Table & Own>>(
        this: Self & Emitter<Table, Own>,
        name: Name,
        handler: NoInfer<SignalHandler<Self, Table & Own, Name>>,
      ): Self
      /** The same as `on`. */
      addEventListener<Self, Table, Own, Name extends SignalName<Table & Own>>(
        this: Self & Emitter<Table, Own>,
        name: Name,
        handler: NoInfer<SignalHandler<Self, Table & Own, Name>>,
        after?: boolean,
      ): Self
      /** The same as `off`. */
      removeEventListener<Self, Table, Own, Name extends SignalName<Table & Own>>(
        this: Self & Emitter<Table, Own>,
        name: Name,
        handler: NoInfer<SignalHandler<Self, Table & Own, Name>>,
      ): Self
      /** Emits a signal, and returns its result. */
      emit<Table, Own, Name extends SignalName<Table & Own>>(
        this: Emitter<Table, Own>,
        name: Name,
        ...args: NoInfer<EmitArguments<Table & Own, Name>>
      ): EmitResult<Table & Own, Name>
      /** Keeps a handler from being called until the result is closed. */
      blockSignalHandler(id: number | bigint): Disposable & { close(): void }
      /** Reads a property by its dashed or camelCase name. */
      getProperty<Table, Own, Name extends keyof PropertyValues<Table & Own, 'read'>>(
        this: PropertyOwner<Table, Own>,
        name: Name,
      ): PropertyValues<Table & Own, 'read'>[Name]
      /** Writes a property by its dashed or camelCase name. */
      setProperty<Table, Own, Name extends keyof PropertyValues<Table & Own, 'write'>>(
        this: PropertyOwner<Table, Own>,
        name: Name,
        value: NoInfer<PropertyValues<Table & Own, 'write'>[Name]>,
      ): void
      /** Names the object's type and address. */
      toString(): string
    }
    interface ParamSpec {
      /** The name of the property, with dashes. */
      readonly name: string
      /** The GType of the property's values. */
      readonly valueType: bigint
      /** The GType of the class or interface that has the property. */
      readonly ownerType: bigint
      /** Whether it can be read and written, and when. */
      readonly flags: ParamFlags
    }
    const TYPE_INVALID: bigint
    const TYPE_NONE: bigint
    const TYPE_INTERFACE: bigint
    const TYPE_CHAR: bigint
    const TYPE_UCHAR: bigint
    const TYPE_BOOLEAN: bigint
    const TYPE_INT: bigint
    const TYPE_UINT: bigint
    const TYPE_LONG: bigint
    const TYPE_ULONG: bigint
    const TYPE_INT64: bigint
    const TYPE_UINT64: bigint
    const TYPE_ENUM: bigint
    const TYPE_FLAGS: bigint
    const TYPE_FLOAT: bigint
    const TYPE_DOUBLE: bigint
    const TYPE_STRING: bigint
    const TYPE_POINTER: bigint
    const TYPE_BOXED: bigint
    const TYPE_PARAM: bigint
    const TYPE_OBJECT: bigint
    const TYPE_GTYPE: bigint
    const TYPE_VARIANT: bigint
    const TYPE_UNICHAR: bigint
  }
}
