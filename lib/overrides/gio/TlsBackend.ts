import { GObject, Gio } from '#namespaces'
import { getGType, override } from '../../runtime'

// glib-networking has DTLS, but does not say so.
override<Gio.TlsBackend>('Gio.TlsBackend.supports_dtls', {
  around: ({ receiver, proceed }) =>
    proceed() === true ||
    /^GTlsBackend(Gnutls|Openssl)$/.test(GObject.typeName(getGType(receiver)) ?? ''),
})
