import { initialiseOnConstruction } from './construction/initable'

initialiseOnConstruction('Gio.InetAddressMask')
