// What the sweeps never run with valid arguments, by the names in their reports, and why.
const LEFT_OUT = [
  [/^Gio(Unix)?\.(\w+\.)?\w+\(…\)$/, "Gio's functions start programs, connect and watch devices"],
  [/Gtk\.(PrintUnixDialog|PageSetupUnixDialog|Printer|PrintJob)\b/, 'it asks the print server'],
  [/Gst\.(DeviceMonitor|DeviceProvider)\.(getDevices|getProviders)\(/, 'it probes devices'],
  [/^GLib\.IOChannel\.unixNew\(/, 'it would take over, and close, a descriptor of the sweep'],
  [/^Gdk\.Display\.close\(/, 'the later steps need the display'],
]

export function isLeftOut(part) {
  return LEFT_OUT.some(([pattern]) => pattern.test(part))
}
