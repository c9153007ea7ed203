import { type Row, arrayOf, immortal, refuse } from '../rows'

const STRINGS = { type: arrayOf({ kind: 'utf8' }, { zeroTerminated: true }) }
const GIVEN = { direction: 'out', transfer: 'full' } as const
const LENT = { direction: 'out', transfer: 'none', nullable: true } as const

export const ownership = (): Row[] => [
  [
    'Client.get_logging SettingConnection.get_permission',
    {
      reason: 'C writes to these arguments',
      args: { level: GIVEN, domains: GIVEN, out_ptype: LENT, out_pitem: LENT, out_detail: LENT },
    },
  ],
  [
    `VpnPluginOld.secrets_required VpnServicePlugin.secrets_required utils_file_search_in_paths
     utils_ip4_dns_to_variant utils_ip6_dns_to_variant`,
    {
      reason: 'it takes an array of strings, not one',
      args: { hints: STRINGS, paths: STRINGS, dns: STRINGS },
    },
  ],
  refuse('it takes an array of private records', 'utils_parse_variant_attributes'),
  refuse(
    'it changes a C list in place; use an array',
    'VpnPluginInfo.list_add VpnPluginInfo.list_remove',
  ),
  immortal('VariantAttributeSpec'),
]
