import { override } from '../../runtime'
import { SETS_VARIABLE, STARTS_CHILD, checkCommand } from './launching/children'

override('Gio.SubprocessLauncher.{setenv,unsetenv}', SETS_VARIABLE)

override('Gio.SubprocessLauncher.spawnv', {
  ...STARTS_CHILD,
  check(_, [argv], label) {
    checkCommand(argv, `${label}: argument "argv"`)
  },
})
