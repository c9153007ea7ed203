// A remote control for media players that speak MPRIS.
//
//   npx tsx examples/mpris-remote.mts [status | toggle | next | previous | volume 0.5 | follow]
import { createProxy, sessionBus, watchName } from 'node-gio/dbus'

const METHODS = new Map([
  ['toggle', 'PlayPause'],
  ['next', 'Next'],
  ['previous', 'Previous'],
])

function fail(message: string): never {
  console.error(message)
  process.exit(1)
}

function titleOf(metadata: unknown): string {
  const hasTitle = typeof metadata === 'object' && metadata !== null && 'xesam:title' in metadata
  return hasTitle ? String(metadata['xesam:title']) : 'no track'
}

const bus = await sessionBus()
const daemon = await createProxy(
  bus,
  'org.freedesktop.DBus',
  '/org/freedesktop/DBus',
  'org.freedesktop.DBus',
)
const names = await daemon.call('ListNames')
const name =
  [names]
    .flat()
    .map(String)
    .find((each) => each.startsWith('org.mpris.MediaPlayer2.')) ??
  fail('No media player is running')

const player = await createProxy(
  bus,
  name,
  '/org/mpris/MediaPlayer2',
  'org.mpris.MediaPlayer2.Player',
  {
    unpackVariants: true,
  },
)

const [command = 'status', level = ''] = process.argv.slice(2)
const method = METHODS.get(command)
if (method) {
  await player.call(method)
} else if (command === 'volume') {
  const volume = Number.parseFloat(level)
  if (!(volume >= 0 && volume <= 1)) fail('The volume must be from 0 to 1')
  await player.set('Volume', volume)
} else if (command === 'follow') {
  player.onPropertiesChanged(({ Metadata }) => {
    if (Metadata) console.log(`Now: ${titleOf(Metadata)}`)
  })
  // The watch keeps the process running until the player quits.
  const watch = watchName(bus, name, (owner) => owner ?? watch.close(), { keepAlive: true })
} else if (command !== 'status') {
  fail(`Unknown command "${command}"`)
}

const { PlaybackStatus, Metadata, Volume } = await player.getAll()
console.log(`${String(PlaybackStatus)}: ${titleOf(Metadata)} (volume ${String(Volume)})`)
