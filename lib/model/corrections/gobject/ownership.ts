import { type Row, immortal, refuse } from '../rows'

const STATIC_STRINGS = 0xe0

export const ownership = (): Row[] => [
  [
    'ParamFlags',
    {
      reason: 'with a STATIC flag, a specification keeps the strings that it was lent',
      asArgument: { ignoredFlags: STATIC_STRINGS },
    },
  ],
  [
    'SignalGroup.connect_swapped',
    {
      reason: 'the handler stays connected for as long as the group lives',
      keepsInputs: 'receiver',
    },
  ],
  ['signal_get_invocation_hint', { reason: 'the hint lies on the stack', copiesResult: true }],
  immortal('EnumValue FlagsValue'),
  refuse('use registerClass to define types', 'TypeModule.register_enum TypeModule.register_flags'),
]
