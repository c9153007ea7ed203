import { convertByParts } from './values/parts'

convertByParts('Gst.IntRange', 'int_range', ['min', 'max', 'step'], 'int_range_step')
