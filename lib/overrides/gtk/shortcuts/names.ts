import { override, propertiesIn } from '../../../runtime'

function checkName(name: unknown, label: string): void {
  if (name === '') throw new TypeError(`${label}: the name must not be empty`)
}

/** For a shortcut's action that aborts if its one property is empty. */
export function refuseEmptyName(type: string, property: string): void {
  override(`${type}.new`, {
    check(_, [name], label) {
      checkName(name, label)
    },
  })
  override(`new ${type}`, {
    check(_, args, label) {
      checkName(propertiesIn(args).get(property), label)
    },
  })
}
