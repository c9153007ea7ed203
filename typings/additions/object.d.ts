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
      connect<Self, Table, Name extends SignalName<Table>>(
        this: Self & Emitter<Table>,
        name: Name,
        handler: NoInfer<SignalHandler<Self, Table, Name>>,
        after?: boolean,
      ): number
      /** Disconnects the handler that `connect` gave this id. */
      disconnect(id: number | bigint): void
      /** Connects a handler. With `after`, it runs after the default handler. */
      on<Self, Table, Name extends SignalName<Table>>(
        this: Self & Emitter<Table>,
        name: Name,
        handler: NoInfer<SignalHandler<Self, Table, Name>>,
        after?: boolean,
      ): Self
      /** Connects a handler for one emission. */
      once<Self, Table, Name extends SignalName<Table>>(
        this: Self & Emitter<Table>,
        name: Name,
        handler: NoInfer<SignalHandler<Self, Table, Name>>,
        after?: boolean,
      ): Self
      /** Disconnects a handler that was given to `on` or `once`. */
      off<Self, Table, Name extends SignalName<Table>>(
        this: Self & Emitter<Table>,
        name: Name,
        handler: NoInfer<SignalHandler<Self, Table, Name>>,
      ): Self
      /** The same as `on`. */
      addEventListener<Self, Table, Name extends SignalName<Table>>(
        this: Self & Emitter<Table>,
        name: Name,
        handler: NoInfer<SignalHandler<Self, Table, Name>>,
        after?: boolean,
      ): Self
      /** The same as `off`. */
      removeEventListener<Self, Table, Name extends SignalName<Table>>(
        this: Self & Emitter<Table>,
        name: Name,
        handler: NoInfer<SignalHandler<Self, Table, Name>>,
      ): Self
      /** Emits a signal, and returns its result. */
      emit<Table, Name extends SignalName<Table>>(
        this: Emitter<Table>,
        name: Name,
        ...args: NoInfer<EmitArguments<Table, Name>>
      ): EmitResult<Table, Name>
      /** Keeps a handler from being called until the result is closed. */
      blockSignalHandler(id: number | bigint): Disposable & { close(): void }
      /** Reads a property by its dashed or camelCase name. */
      getProperty<Table, Name extends keyof PropertyValues<Table, 'read'>>(
        this: PropertyOwner<Table>,
        name: Name,
      ): PropertyValues<Table, 'read'>[Name]
      /** Writes a property by its dashed or camelCase name. */
      setProperty<Table, Name extends keyof PropertyValues<Table, 'write'>>(
        this: PropertyOwner<Table>,
        name: Name,
        value: NoInfer<PropertyValues<Table, 'write'>[Name]>,
      ): void
      /** Names the object's type and address. */
      toString(): string
    }
    interface ParamSpec {
      /** The name of the property, with dashes. */
      readonly name: string
      /** The GType of the property's values. */
      readonly valueType: bigint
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
