import { convertByParts } from './values/parts'

convertByParts('Gst.FlagSet', 'flagset', ['flags', 'mask'])
