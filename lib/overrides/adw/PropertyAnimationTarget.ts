import {
  converting,
  gtypeOfObject,
  memberFunction,
  namespaceFunction,
  override,
  propertiesIn,
  propertyName,
} from '../../runtime'

const getName = memberFunction('GObject.ParamSpec', 'get_name')
const typeIsA = namespaceFunction('GObject.type_is_a')

/** Adwaita aborts unless the object's class has that very property. */
function checkOwner(object: unknown, pspec: unknown, label: string): void {
  const name = String(getName.call(pspec))
  const { ownerType } = pspec as { ownerType: bigint }
  const gtype = gtypeOfObject(object, `${label}: argument "object"`)
  if (!ownerType || !typeIsA(BigInt(gtype), ownerType))
    throw new TypeError(`${label}: the pspec "${name}" is not one of the object's`)
}

override(
  'Adw.PropertyAnimationTarget.new',
  converting(({ args, label }) => {
    args[1] = propertyName(gtypeOfObject(args[0], `${label}: argument "object"`), args[1])
  }),
)
override('Adw.PropertyAnimationTarget.new_for_pspec', {
  check(_, [object, pspec], label) {
    checkOwner(object, pspec, label)
  },
})
override('new Adw.PropertyAnimationTarget', {
  check(_, args, label) {
    const [object, pspec] = ['object', 'pspec'].map((name) => propertiesIn(args).get(name))
    if (object != null && pspec != null) checkOwner(object, pspec, label)
  },
})
