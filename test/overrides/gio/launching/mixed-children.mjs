// Starts children with GLib and with Node, in turn and at once, and prints their exit codes.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { Gio } from 'node-gio'

async function withGio(code) {
  const child = Gio.Subprocess.new(['sh', '-c', `exit ${code}`], Gio.SubprocessFlags.NONE)
  await child.waitAsync()
  return child.getExitStatus()
}
const withNode = async (code) => (await once(spawn('sh', ['-c', `exit ${code}`]), 'exit'))[0]
const start = (code) => (code % 2 ? withGio(code) : withNode(code))

const outlasting = spawn('cat')
const codes = []
for (let code = 1; code <= 4; code++) codes.push(await start(code))
codes.push(...(await Promise.all(Array.from({ length: 20 }, (_, index) => start(index + 5)))))
outlasting.stdin.end()
await once(outlasting, 'exit')
console.log(codes.join(), process.listenerCount('SIGCHLD') ? 'by signal' : 'by pidfd')
