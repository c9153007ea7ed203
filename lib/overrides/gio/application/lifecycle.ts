/** Async handlers of the application's signals and actions, and async overrides. */
import { Gio } from '#namespaces'
import { memberFunction } from '../../../runtime/calls/function'
import { type Adapter, adaptImplementations, defineMembers, extend } from '../../../runtime/extend'
import type { AnyFunction } from '../../../seam/node-gtk'
import { currentRun, runOf } from './current-run'
import { holdApplication, holdForFirstRequest } from './holds'
import { isThenable } from './promises'

const lookUpAction = memberFunction('Gio.ActionMap', 'lookup_action')

/** Tells `track` of each call that returns a Promise. */
function whenAsync<Self>(track: (self: Self, pending: Promise<unknown>) => void): Adapter {
  return (handler) =>
    function (...args) {
      const result = handler.apply(this, args)
      if (isThenable(result)) track(this as Self, Promise.resolve(result))
      return result
    }
}

/** A rejection stays unhandled, as that of any async listener does. */
function holdUntilSettled(app: Gio.Application, pending: Promise<unknown>): void {
  const hold = holdApplication(app)
  void pending.finally(() => {
    hold.close()
  })
}

/** The override may chain up late, as after an await, or never. GLib needs it before the return. */
function chainUpInTime(name: 'startup' | 'shutdown'): void {
  const key = `virtual_${name}`
  const chained = new WeakSet<object>()
  let chainUp: AnyFunction | undefined
  extend('Gio.Application', ({ prototype }) => {
    const inherited = prototype[key] as AnyFunction
    chainUp = function (): void {
      if (chained.has(this as object)) return
      inherited.call(this)
      chained.add(this as object)
    }
    defineMembers(prototype, { [key]: chainUp })
  })
  adaptImplementations(
    [`Gio.Application.${key}`],
    (override) =>
      function () {
        try {
          return override.call(this)
        } finally {
          chainUp?.call(this)
        }
      },
  )
}

chainUpInTime('startup')
chainUpInTime('shutdown')

adaptImplementations(
  [
    'Gio.Application::activate',
    'Gio.Application.virtual_activate',
    'Gio.Application::open',
    'Gio.Application.virtual_open',
  ],
  whenAsync(holdUntilSettled),
)

adaptImplementations(
  ['Gio.Application::startup', 'Gio.Application.virtual_startup'],
  whenAsync((app: Gio.Application, pending) => {
    holdUntilSettled(app, pending)
    if (app.getFlags() & Gio.ApplicationFlags.IS_SERVICE) holdForFirstRequest(app)
  }),
)

adaptImplementations(
  [
    'Gio.Application::shutdown',
    'Gio.Application.virtual_shutdown',
    'Gio.Application::name-lost',
    'Gio.Application.virtual_name_lost',
  ],
  whenAsync((app: Gio.Application, pending) => {
    runOf(app)?.lastHandlers.push(Promise.allSettled([pending]))
  }),
)

adaptImplementations(
  ['Gio.SimpleAction::activate', 'Gio.SimpleAction::change-state'],
  whenAsync((action: Gio.SimpleAction, pending) => {
    const app = currentRun()?.app
    if (app && lookUpAction.call(app, action.getName()) === action) holdUntilSettled(app, pending)
  }),
)
