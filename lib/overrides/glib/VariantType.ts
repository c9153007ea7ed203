import { GLib } from '#namespaces'
import { inspectAs, override } from '../../runtime'
import { NESTS_ITS_ARGUMENTS, TAKES_TYPE_STRING, needsType } from './variants/preconditions'

inspectAs<GLib.VariantType>('GLib.VariantType', (type) => type.dupString())

override('GLib.VariantType.element', needsType(/^[am]/, 'an array or maybe type'))
override('GLib.VariantType.{first,n_items}', needsType(/^[({]/, 'a tuple or entry type'))
override('GLib.VariantType.{key,value}', needsType(/^\{/, 'an entry type'))
override('GLib.VariantType.{new,string_get_depth_}', TAKES_TYPE_STRING)
override('GLib.VariantType.new_{array,maybe,tuple,dict_entry}', NESTS_ITS_ARGUMENTS)
