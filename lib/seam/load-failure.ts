import { installCommands } from './system-packages'

/** How to run the install scripts of both addons, even where they are turned off. */
export const REBUILD_ADVICE = `build it with:
  npm rebuild node-gtk node-gio --ignore-scripts=false
With npm 12 or later, first allow their scripts:
  npm approve-scripts node-gtk node-gio
With pnpm, choose both packages in:
  pnpm approve-builds`

/** The shared library or typelib whose absence a message reports, if it reports one. */
export function missingSystemFile(message: string): string | undefined {
  const library = /(\S+\.so[.\d]*): cannot open shared object/.exec(message)
  const typelib = /Typelib file for namespace '(\w+)'/.exec(message)
  return library?.[1] ?? (typelib ? `the typelib of ${typelib[1]}` : undefined)
}

/** What loading fails with when too few file descriptors are free. */
export function outOfDescriptors(options?: ErrorOptions): Error {
  const message = 'node-gio: too many open files; loading needs 24 free descriptors (see ulimit -n)'
  return Object.assign(new Error(message, options), { code: 'EMFILE' })
}

/** Turns the failure to load the addon of a package into an error that says what to do. */
export function explainLoadFailure(name: string, cause: unknown): Error {
  const message = cause instanceof Error ? cause.message : String(cause)
  if (/too many open files/i.test(message)) return outOfDescriptors({ cause })
  const missing = missingSystemFile(message)
  if (missing) {
    const commands = Object.values(installCommands('run')).join('\n  ')
    const advice = `install it with the line for your distribution:\n  ${commands}`
    return new Error(`node-gio: ${missing} is missing; ${advice}`, { cause })
  }

  const problem = message.startsWith('Cannot find module')
    ? `is not built for Node.js ${process.version}, perhaps because install scripts were skipped`
    : `does not load (${message.split('\n')[0]})`
  return new Error(`node-gio: the addon of ${name} ${problem}; ${REBUILD_ADVICE}`, { cause })
}
