import type { Row } from '../rows'

/** NM_SETTING_PARAM_SECRET. */
const SECRET = 1 << 10

export const values = (): Row[] => [
  ['Setting', { reason: 'it marks the properties that are secrets', secret: { flag: SECRET } }],
  [
    `IPRoutingRule.set_from IPRoutingRule.set_to utils_hwaddr_atoba utils_hwaddr_canonical
     utils_hwaddr_valid`,
    { reason: 'the length is that of a prefix or of a binary address', noTextLength: true },
  ],
]
