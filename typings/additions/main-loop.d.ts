export {}

declare module '../generated/GLib-2.0.js' {
  namespace GLib {
    interface MainLoop {
      /** Runs the loop without blocking Node.js, and resolves after `quit()`. */
      runAsync(): Promise<void>
    }
  }
}
