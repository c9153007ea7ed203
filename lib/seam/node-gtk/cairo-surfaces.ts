/** node-gtk makes cairo's surfaces by hand, where the addon cannot see their size. */
import { addon } from '../addon'
import { type SizeFactor, defineSize, weigh } from '../native-memory'
import type { AnyFunction, Class, Members } from './index'

/** Gives 0 for a surface that is no image. cairo's typelib has no functions for a row to name. */
function getter(name: string): SizeFactor {
  return { namespace: 'cairo', symbol: `cairo_image_surface_get_${name}`, type: { kind: 'int32' } }
}

function weighed(surface: unknown): object {
  weigh(surface)
  return surface as object
}

const WEIGHING: ProxyHandler<AnyFunction> = {
  apply: (make, self, args) => weighed(Reflect.apply(make, self, args)),
  construct: (make, args, target) => weighed(Reflect.construct(make, args, target)),
}

export function weighSurfaces(cairo: Members): void {
  defineSize(addon.gtypeOfName('cairo.Surface'), [[getter('stride'), getter('height')]])
  const { Surface, ImageSurface } = cairo as Record<'Surface' | 'ImageSurface', Class & Members>
  const makers: [Members, string][] = [
    [Surface, 'createSimilar'],
    [Surface, 'createSimilarImage'],
    [ImageSurface, 'createFromPng'],
    [cairo, 'ImageSurface'],
  ]
  for (const [holder, name] of makers)
    holder[name] = new Proxy(holder[name] as AnyFunction, WEIGHING)
  ImageSurface.prototype.constructor = cairo.ImageSurface as Class
}
