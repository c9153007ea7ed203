/** Guards for Gio's TLS and DTLS connections. */
import { GObject, Gio } from '#namespaces'
import { beforeCall } from '../../../runtime/calls/checks'
import { makeFunction, memberFunction } from '../../../runtime/calls/function'
import { defineMembers, extend } from '../../../runtime/extend'
import { wrongType } from '../../../support/misuse'
import { describeMember } from '../../../model/describe'
import { getGType } from '../../../runtime/objects/register-class'
import { sockets } from '../../../seam/sockets'
import { requireBackend } from './tls-backend'

function checkStream(label: string, base: unknown): void {
  if (!(base instanceof Gio.IOStream)) return
  const [input, output] = [base.getInputStream(), base.getOutputStream()]
  const canRead = input instanceof Gio.PollableInputStream && input.canPoll()
  const canWrite = output instanceof Gio.PollableOutputStream && output.canPoll()
  if (!canRead || !canWrite)
    throw wrongType(`${label}: argument "baseIoStream"`, 'pollable in both directions', base)
}

function checkSocket(label: string, base: unknown): void {
  if (base instanceof Gio.Socket && (!base.isConnected() || base.getTimeout() !== 0))
    throw new TypeError(`${label}: the socket must be connected, and have no timeout`)
}

for (const role of ['Client', 'Server']) {
  for (const [protocol, prefix, checkBase] of [
    ['TLS', 'Tls', checkStream],
    ['DTLS', 'Dtls', checkSocket],
  ] as const) {
    const owner = `Gio.${prefix}${role}Connection`
    extend(owner, (statics) => {
      const create = memberFunction(owner, 'new')
      defineMembers(statics, {
        new(...args: unknown[]): unknown {
          requireBackend(protocol)
          checkBase(`${owner}.new`, args[0])
          const connection = create(...args)
          sockets.guardConnection(connection)
          return connection
        },
      })
    })
  }
}

// For connections that C made, as Gio.SocketClient does.
beforeCall(
  ['Tls', 'Dtls'].flatMap((prefix) =>
    ['handshake', 'handshake_async'].map((name) => `Gio.${prefix}Connection.${name}`),
  ),
  (connection) => {
    if (connection instanceof Gio.TlsConnection) sockets.guardConnection(connection)
  },
)

beforeCall(
  [
    'Gio.TlsFileDatabase.new',
    'Gio.TlsCertificate.list_new_from_file',
    ...['file', 'file_with_password', 'files', 'pem', 'pkcs11_uris', 'pkcs12'].map(
      (source) => `Gio.TlsCertificate.new_from_${source}`,
    ),
  ],
  () => {
    requireBackend('TLS')
  },
)

// glib-networking has DTLS, but does not say so.
extend('Gio.TlsBackend', ({ prototype }) => {
  const supportsDtls = memberFunction('Gio.TlsBackend', 'supports_dtls')
  defineMembers<Gio.TlsBackend>(prototype, {
    supportsDtls(): boolean {
      if (supportsDtls.call(this)) return true
      return /^GTlsBackend(Gnutls|Openssl)$/.test(GObject.typeName(getGType(this)) ?? '')
    },
  })
})

// GLib's own function passes TRUE for both directions, whatever it was given.
extend('Gio.DtlsConnection', ({ prototype }) => {
  const shutdownAsync = makeFunction('shutdownAsync', () =>
    describeMember('Gio.DtlsConnection', 'vfuncs', 'shutdown_async'),
  )
  defineMembers(prototype, { shutdownAsync })
})

// glib-networking's own wait never notices a datagram.
extend('Gio.DatagramBased', ({ prototype }) => {
  const wait = memberFunction('Gio.DatagramBased', 'condition_wait')
  defineMembers(prototype, {
    conditionWait(...args: unknown[]): unknown {
      const base = this instanceof Gio.DtlsConnection ? this.baseSocket : undefined
      return wait.apply(base ?? this, args)
    },
  })
})
