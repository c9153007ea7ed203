import { convertByParts } from './values/parts'

convertByParts('Gst.Int64Range', 'int64_range', ['min', 'max', 'step'], 'int64_range_step')
