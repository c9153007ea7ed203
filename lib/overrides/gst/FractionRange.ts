import { namespaceFunction, override, plainValue, valueOfTypes } from '../../runtime'
import { addon } from '../../seam'
import { partsOf } from './values/parts'

const getMin = namespaceFunction('Gst.value_get_fraction_range_min')
const getMax = namespaceFunction('Gst.value_get_fraction_range_max')
const set = namespaceFunction('Gst.value_set_fraction_range')

override('read Gst.FractionRange', {
  around({ receiver, label }) {
    const [min, max] = [getMin(receiver), getMax(receiver)]
    return min && max ? { min: plainValue(min, label), max: plainValue(max, label) } : null
  },
})
override('write Gst.FractionRange', {
  around({ receiver, args: [content], label }) {
    const types = [addon.gtypeOfName('Gst.Fraction')]
    const ends = partsOf(content, ['min', 'max'], label)
    set(receiver, ...ends.map((end) => valueOfTypes(types, end, label)))
  },
})
