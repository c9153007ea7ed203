import type { GLib } from '../generated/GLib-2.0.js'
import type { ActionEntries } from '../support/index.js'

declare module '../generated/Gio-2.0.js' {
  namespace Gio {
    interface ActionMap {
      /**
       * Adds a `Gio.SimpleAction` for each entry, or none if one is wrong.
       *
       * @example
       * app.addActionEntries([
       *   { name: 'greet', parameterType: 's', activate: (name) => console.log(name) },
       *   { name: 'dark', state: false },
       * ])
       */
      addActionEntries<
        const Parameters extends readonly unknown[],
        const StateTypes extends readonly unknown[],
        const States extends readonly unknown[],
      >(
        entries: ActionEntries<Parameters, StateTypes, States>,
      ): void
      /** Removes the actions that have the names of the entries. */
      removeActionEntries(entries: readonly { readonly name: string }[]): void
    }
    interface Action {
      activate(parameter?: unknown): void
      changeState(value: unknown): void
    }
    interface SimpleAction {
      setState(value: unknown): void
    }
    interface ActionGroup {
      activateAction(actionName: string, parameter?: unknown): void
      changeActionState(actionName: string, value: unknown): void
    }
    interface RemoteActionGroup {
      activateActionFull(actionName: string, parameter: unknown, platformData: GLib.Variant): void
      changeActionStateFull(actionName: string, value: unknown, platformData: GLib.Variant): void
    }
  }
}
