import { convertByParts } from './values/parts'

convertByParts('Gst.DoubleRange', 'double_range', ['min', 'max'])
