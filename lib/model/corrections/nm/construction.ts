import { type Row, madeBy } from '../rows'

export const construction = (): Row[] => [
  madeBy(
    'an NM.Client makes one for each object of the daemon',
    'AccessPoint ActiveConnection Checkpoint RemoteConnection VpnConnection WifiP2PPeer',
  ),
]
