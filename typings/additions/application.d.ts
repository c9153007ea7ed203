import type { GLib } from '../generated/GLib-2.0.js'

declare module '../generated/Gio-2.0.js' {
  namespace Gio {
    /** An option for `Application.addMainOptionEntries`. */
    interface MainOption {
      /** The name after `--`, or `GLib.OPTION_REMAINING` for the arguments that are no options. */
      longName: string
      /** The character after `-`. */
      shortName?: string | number | null
      flags?: GLib.OptionFlags
      /** The type of the value. Without one, the option is a flag. */
      arg?: GLib.OptionArg
      /** The option's line in `--help`. */
      description?: string
      /** What stands for the value in `--help`. */
      argDescription?: string | null
    }
    /** The value of a main option. File names are strings. */
    type MainOptionValue = boolean | number | bigint | string | string[]
    /** What a handler gives as an exit status, now or later. */
    type HandlerStatus = number | void | PromiseLike<number | void>
    /** Whether the command line was handled, the arguments that are left, and the exit status. */
    type LocalCommandLineResult = [handled: boolean, argv: string[], status: number]

    interface Application {
      /**
       * Runs the application while Node.js goes on working, and resolves with the exit status after
       * `shutdown`. `argv` defaults to the script and its arguments.
       *
       * @example process.exitCode = await app.runAsync()
       */
      runAsync(argv?: readonly string[] | null): Promise<number>
      /**
       * Blocks until the application ends, and returns the exit status. In an ES module, an immediate or after an
       * `await` it cannot block: it returns undefined, and sets `process.exitCode` later. Prefer
       * `runAsync`.
       */
      run(argv?: readonly string[] | null): number | undefined
      /** Keeps the application running until the result is closed, or `release()` is called. */
      hold(): Disposable & { close(): void }
      addMainOption(
        longName: string,
        shortName: string | number | null,
        flags: GLib.OptionFlags,
        arg: GLib.OptionArg,
        description: string,
        argDescription?: string | null,
      ): void
      /** Adds options, as `addMainOption` does. */
      addMainOptionEntries(entries: readonly MainOption[]): void
      /** The main options that were given, as plain values under their long names. */
      readOptions(
        source: GLib.VariantDict | ApplicationCommandLine,
      ): Partial<Record<string, MainOptionValue>>
      /** May be async: the caller exits, with the result as its status, when it settles. */
      virtual_commandLine(commandLine: ApplicationCommandLine): HandlerStatus
      /** May be async. A status of 0 or more ends the process; -1 or nothing goes on. */
      virtual_handleLocalOptions(options: GLib.VariantDict): HandlerStatus
      /**
       * Sees the arguments first, in the process that was invoked. Chain up with those that it
       * leaves to GLib.
       */
      virtual_localCommandLine(
        argv: string[],
      ): LocalCommandLineResult | PromiseLike<LocalCommandLineResult>
    }
    namespace Application {
      interface OwnSignals {
        /** May be async: the caller exits, with the result as its status, when it settles. */
        'command-line'?: (commandLine: ApplicationCommandLine) => HandlerStatus
        /** May be async. A status of 0 or more ends the process; -1 or nothing goes on. */
        'handle-local-options'?: (options: GLib.VariantDict) => HandlerStatus
        /** Another instance has replaced this one, which quits unless the handler returns true. */
        'name-lost'?: () => boolean | void | PromiseLike<void>
      }
    }
    interface ApplicationCommandLine {
      /** Writes text, as it is, to the caller's stdout. */
      printLiteral(message: string): void
      /** Writes text, as it is, to the caller's stderr. */
      printerrLiteral(message: string): void
      /** Lets the caller exit, with the status of `setExitStatus`, while the handler goes on. */
      done(): void
    }
  }
}
