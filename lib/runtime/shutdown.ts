/**
 * What is left to do when the process exits. These steps run in an `exit` listener. The addon then
 * waits for settings and D-Bus messages (native/gio/exit.cc), and needs none of this to end safely.
 */

const ORDER = ['unstarted application', 'waiting callers', 'launches'] as const
/** For all steps together. It is as long as D-Bus waits for an application to start. */
const LIMIT_MS = 25_000

/** `remaining` gives the milliseconds for which the step may still wait. */
type Step = (code: number, remaining: () => number) => void

const steps = new Map<(typeof ORDER)[number], Step>()

function shutDown(code: number): void {
  const deadline = performance.now() + LIMIT_MS
  const remaining = (): number => Math.max(0, Math.ceil(deadline - performance.now()))
  for (const name of ORDER) {
    try {
      steps.get(name)?.(code, remaining)
    } catch (error) {
      console.error(`node-gio: at exit, ${name}:`, error)
    }
  }
}

/** Sets a step, in place of any earlier one of that name. */
export function atShutdown(name: (typeof ORDER)[number], step: Step): void {
  if (steps.size === 0) process.on('exit', shutDown)
  steps.set(name, step)
}
