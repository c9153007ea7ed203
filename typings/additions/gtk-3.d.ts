// What node-gtk adds to GTK 3 and GDK 3.
export {}

declare module '../generated/Gtk-3.0.js' {
  namespace Gtk {
    /** What an event handler returns to let the event go on. */
    const EVENT_CONTINUE: false
    /** What an event handler returns to stop the event. */
    const EVENT_STOP: true
  }
}

declare module '../generated/Gdk-3.0.js' {
  namespace Gdk {
    interface EventKey {
      readonly shiftKey: boolean
      readonly ctrlKey: boolean
      readonly altKey: boolean
      readonly superKey: boolean
      readonly metaKey: boolean
    }
  }
}
