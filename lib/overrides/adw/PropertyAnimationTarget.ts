import { converting, gtypeOfObject, override, propertyName } from '../../runtime'

override(
  'Adw.PropertyAnimationTarget.new',
  converting(({ args, label }) => {
    args[1] = propertyName(gtypeOfObject(args[0], `${label}: argument "object"`), args[1])
  }),
)
