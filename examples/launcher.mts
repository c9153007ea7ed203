// An application launcher.
//   launcher.mts list [WORD...]             the applications, or those that match
//   launcher.mts run NAME [FILE_OR_URI...]  starts the best match
//   launcher.mts action NAME ACTION         starts one of its actions, such as new-window
//   launcher.mts open FILE_OR_URI...        opens each with its default application
import { Gio } from 'node-gio'

const USAGE =
  'Usage: launcher list [WORD...] | run NAME [FILE...] | action NAME ACTION | open FILE...'

/** The applications that a menu would show: the best matches first, or all by name. */
function find(words: string): Gio.DesktopAppInfo[] {
  const apps = words
    ? Gio.DesktopAppInfo.search(words).flatMap((ids) => ids.map((id) => Gio.DesktopAppInfo.new(id)))
    : Gio.AppInfo.getAll().sort((a, b) => a.getName().localeCompare(b.getName()))
  return apps.filter((app) => app instanceof Gio.DesktopAppInfo).filter((app) => app.shouldShow())
}

function bestMatch(name: string): Gio.DesktopAppInfo {
  const app = Gio.DesktopAppInfo.new(name) ?? find(name)[0]
  if (!app) throw new Error(`No application matches "${name}"`)
  return app
}

const toUri = (argument: string): string => Gio.File.newForCommandlineArg(argument).getUri()

const context = new Gio.AppLaunchContext()
context.on('launched', (app, platformData) => {
  const pid = platformData.lookupValue('pid')?.getInt32()
  console.log(`Started ${app.getName()}${pid ? ` as process ${String(pid)}` : ''}`)
})

async function main([command, ...args]: string[]): Promise<void> {
  const [name, ...rest] = args
  if (command === 'list') {
    for (const app of find(args.join(' ')))
      console.log([app.getId(), app.getName(), ...app.listActions()].join('\t'))
  } else if (command === 'run' && name) {
    await bestMatch(name).launchUrisAsync(rest.map(toUri), context)
  } else if (command === 'action' && name && rest[0]) {
    bestMatch(name).launchAction(rest[0], context)
  } else if (command === 'open' && name) {
    for (const argument of args)
      await Gio.AppInfo.launchDefaultForUriAsync(toUri(argument), context)
  } else {
    throw new Error(USAGE)
  }
}

try {
  await main(process.argv.slice(2))
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
