import { type Row, madeBy, mayReturnNull, refuse } from '../rows'
import { nullability } from './nullability'
import { ownership } from './ownership'

export const gobject = (): Row[] => [
  ...nullability(),
  ...ownership(),
  [
    'Object.bind_property_full',
    {
      reason: 'either direction may do without a transformation',
      args: { transform_to: { nullable: true }, transform_from: { nullable: true } },
    },
  ],
  ['Value.reset', { reason: 'the result is the receiver', returns: { transfer: 'none' } }],
  mayReturnNull('type_name'),
  [
    'Closure Value ValueArray',
    { reason: 'its fields are private, or bit fields that typelibs misplace', opaque: true },
  ],
  madeBy('use bindProperty()', 'Binding'),
  madeBy(
    'it needs C memory or C functions, which JavaScript cannot give it',
    'TypeModule EnumClass FlagsClass',
  ),
  // GLib has corrected these since 2.74. With them, a call is the same on every version.
  [
    'Value.take_string',
    { reason: 'the value frees the string', args: { v_string: { transfer: 'full' } } },
  ],
  // These cannot be made safe, though their metadata looks sound.
  refuse(
    'it keeps or changes the memory of a string, which JavaScript only lends',
    'Value.set_static_string Value.set_interned_string Value.set_string_take_ownership',
  ),
  refuse(
    'it is part of a C library that takes C functions or keeps C memory',
    `ClosureNotifyData ObjectConstructParam ParamSpecTypeInfo ParamSpecPool TypePlugin.use
     TypePlugin.unuse ParamSpec.virtual_* signal_override_class_closure signal_type_cclosure_new
     TypePluginClass _Value__data__union`,
  ),
  refuse('a disposed object crashes when it is used; close it instead', 'Object.run_dispose'),
  refuse(
    'use registerClass to define types',
    `TypeInstance TypeClass TypeInterface TypeInfo TypeValueTable InterfaceInfo CClosure Closure
     cclosure_* type_add_* type_register_* enum_register_static flags_register_static
     enum_complete_type_info flags_complete_type_info`,
  ),
  refuse('it would disconnect handlers that GLib relies on', 'signal_handlers_destroy'),
  refuse(
    'use emit(), or chain up in a virtual method',
    'signal_emitv signal_chain_from_overridden',
  ),
  refuse('use new, which checks the properties', 'Object.newv Parameter'),
  refuse(
    'declare static properties instead',
    `Object.virtual_get_property Object.virtual_set_property
     Object.virtual_dispatch_properties_changed`,
  ),
  refuse('the JavaScript object is gone by then', 'Object.virtual_finalize'),
]
