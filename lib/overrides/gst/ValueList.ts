import { convertAsArray } from './values/sequences'

convertAsArray('Gst.ValueList')
