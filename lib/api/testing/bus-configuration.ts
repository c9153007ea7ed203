import { Gio } from '#namespaces'

function escapeXml(text: string): string {
  return text.replace(/[&<>]/g, (character) => `&#${String(character.charCodeAt(0))};`)
}

/** A session bus for this user alone, which knows none of the system's services. */
export function busConfiguration(socket: string, serviceDirectories: readonly string[]): string {
  // The daemon's built-in limits are those of a system bus; these are session.conf's.
  const limits = {
    max_incoming_bytes: 1e9,
    max_outgoing_bytes: 1e9,
    max_message_size: 1e9,
    max_connections_per_user: 100_000,
    max_names_per_connection: 50_000,
    max_match_rules_per_connection: 50_000,
    max_replies_per_connection: 50_000,
  }
  return [
    '<busconfig>',
    '<type>session</type>',
    `<listen>unix:path=${Gio.dbusAddressEscapeValue(socket)}</listen>`,
    '<auth>EXTERNAL</auth>',
    ...serviceDirectories.map((path) => `<servicedir>${escapeXml(path)}</servicedir>`),
    '<policy context="default">',
    '<allow send_destination="*" eavesdrop="true"/><allow eavesdrop="true"/><allow own="*"/>',
    '</policy>',
    ...Object.entries(limits).map(([name, n]) => `<limit name="${name}">${String(n)}</limit>`),
    '</busconfig>',
  ].join('\n')
}
