import { ensureInitialised, override } from '../../runtime'

override('Adw.init', {
  around: ({ proceed, label }) =>
    proceed(() => {
      ensureInitialised('Gtk', label)
    }),
})
