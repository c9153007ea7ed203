import { override } from '../../runtime'
import { isNumeric } from '../../support'
import { checkRows, sizeOf } from './pixels/sizes'

override('GdkPixbuf.Pixbuf.{new_from_data,new_from_bytes}', {
  check(_, [data, , hasAlpha, , width, count, stride], label) {
    if (!isNumeric(width) || !isNumeric(count)) return
    const length = Number(width) * (hasAlpha ? 4 : 3)
    checkRows(label, sizeOf(data), { count: Number(count), length, stride })
  },
})
