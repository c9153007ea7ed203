/** Mistakes to which GLib would answer with too little, or by losing the whole environment. */
import { Gio } from '#namespaces'
import { beforeCall } from '../../../runtime/calls/checks'
import { wrongType } from '../../../support/misuse'
import { didYouMean } from '../../../support/nearest-name'

beforeCall(
  ['Gio.DesktopAppInfo.launch_action', 'Gio.DesktopAppInfo.get_action_name'],
  (app, [name]) => {
    if (!(app instanceof Gio.DesktopAppInfo) || typeof name !== 'string') return
    const known = app.listActions()
    if (!known.includes(name))
      throw new TypeError(`${app.getName()} has no action "${name}"${didYouMean(name, known)}`)
  },
)

// GLib aborts if a child that reads from a pipe is given no input.
beforeCall(['Gio.Subprocess.communicate', 'Gio.Subprocess.communicate_async'], (child, args) => {
  if (child instanceof Gio.Subprocess && child.getStdinPipe()) args[0] ??= Buffer.alloc(0)
})

for (const owner of ['Gio.AppLaunchContext', 'Gio.SubprocessLauncher']) {
  for (const method of ['setenv', 'unsetenv']) {
    beforeCall([`${owner}.${method}`], (_, [name]) => {
      if (typeof name === 'string' && (name === '' || name.includes('=')))
        throw wrongType(`${owner}.${method}: argument "variable"`, 'a name without "="', name)
    })
  }
}
