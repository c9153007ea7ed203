import { namespaceFunction, override } from '../../runtime'

const isInitted = namespaceFunction('Notify.is_initted')

// Only the program knows the name to initialise the library with.
override('Notify.Notification.show', {
  check(_, __, label) {
    if (!isInitted()) throw new Error(`${label}: call Notify.init(appName) first`)
  },
})
