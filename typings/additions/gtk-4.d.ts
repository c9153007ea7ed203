// What node-gtk adds to GTK 4.
export {}

declare module '../generated/Gtk-4.0.js' {
  namespace Gtk {
    /** What an event handler returns to let the event go on. */
    const EVENT_CONTINUE: false
    /** What an event handler returns to stop the event. */
    const EVENT_STOP: true
    interface Widget {
      addCssClass(...cssClasses: string[]): void
      removeCssClass(...cssClasses: string[]): void
      /** Adds the style class if the widget lacks it, and otherwise removes it. */
      toggleCssClass(cssClass: string): void
      /** Whether `child` is this widget or one of its descendants. */
      containsChild(child: Widget): boolean
    }
    interface ScrolledWindow {
      /** Scrolls there in an animation, and returns the id of its tick callback. */
      scrollTo(value: number, vertical?: boolean): number
    }
  }
}
