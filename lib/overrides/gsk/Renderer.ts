import { afterSuccess, override } from '../../runtime'

/** GSK aborts when it finalizes a renderer that is realized, so each is kept until `unrealize`. */
const realized = new Set<unknown>()

override(
  'Gsk.Renderer.new_for_surface',
  afterSuccess((renderer) => realized.add(renderer)),
)
override(
  'Gsk.Renderer.{realize,realize_for_display}',
  afterSuccess((_, { receiver }) => realized.add(receiver)),
)
override(
  'Gsk.Renderer.unrealize',
  afterSuccess((_, { receiver }) => realized.delete(receiver)),
)
