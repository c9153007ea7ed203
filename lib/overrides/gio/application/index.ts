/** Gio.Application and Gio.ApplicationCommandLine. */
import './application-id'
import './command-line'
import './lifecycle'
import './local-handlers'
import './notifications'
import './options'
import './run'
