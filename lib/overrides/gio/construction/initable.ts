import { addMembers, afterSuccess, memberFunction, override } from '../../../runtime'

const init = memberFunction('Gio.Initable', 'init')

/** For a type that never checks whether it was initialised, or was so already. */
export function initialiseOnConstruction(type: string): void {
  override(
    `new ${type}`,
    afterSuccess((instance) => init.call(instance)),
  )
  addMembers(type, { init: (): boolean => true })
}
