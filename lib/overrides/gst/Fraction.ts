import { convertByParts } from './values/parts'

convertByParts('Gst.Fraction', 'fraction', ['numerator', 'denominator'])
