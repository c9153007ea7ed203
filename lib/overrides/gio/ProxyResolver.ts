import { override } from '../../runtime'
import { addon, gtypeOfInstance } from '../../seam'

override('Gio.ProxyResolver.is_supported', {
  check(resolver) {
    if (gtypeOfInstance(resolver) === addon.gtypeOfName('Gio.SimpleProxyResolver'))
      throw new TypeError('Gio.SimpleProxyResolver.isSupported is not supported: GLib lacks it')
  },
})
