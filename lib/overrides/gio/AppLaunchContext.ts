import { override } from '../../runtime'
import { SETS_VARIABLE } from './launching/children'

override('Gio.AppLaunchContext.{setenv,unsetenv}', SETS_VARIABLE)
