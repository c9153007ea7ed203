import { override } from '../../runtime'
import { LAUNCHES, OPENS_URI } from './launching/bus-activation'
import { STARTS_CHILD } from './launching/children'

override(
  'Gio.AppInfo.launch{,_uris,_uris_async,_default_for_uri,_default_for_uri_async}',
  STARTS_CHILD,
)
override('Gio.AppInfo.{launch,launch_uris}', LAUNCHES)
override('Gio.AppInfo.launch_default_for_uri', OPENS_URI)
