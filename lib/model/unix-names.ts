/**
 * GLib 2.86 moved Gio's Unix types to GioUnix, and 2.88 GLib's to GLibUnix. They keep their former
 * names here, so that one program runs on every version.
 */

/** The id that `GioUnix.InputStream.get_fd` had, `Gio.UnixInputStream.get_fd`. Others are unchanged. */
export function formerId(id: string): string {
  if (!id.includes('Unix.')) return id
  const [, namespace, rest] = /^(Gio|GLib)Unix\.(.*)/.exec(id) ?? []
  if (namespace === undefined || rest === undefined) return id
  if (/^(Desktop|DESKTOP|FileDescriptorBased)/.test(rest)) return `${namespace}.${rest}`
  return `${namespace}.${/^[a-z]/.test(rest) ? 'unix_' : 'Unix'}${rest}`
}
