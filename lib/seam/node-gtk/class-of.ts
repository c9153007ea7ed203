import { type Class, requireModule } from './index'

/** The class of `Gio.File` and the like; undefined where node-gtk makes none. */
export function classOf(qualifiedName: string): Class | undefined {
  const dot = qualifiedName.indexOf('.')
  return (requireModule(qualifiedName.slice(0, dot))[qualifiedName.slice(dot + 1)] ?? undefined) as
    Class | undefined
}
