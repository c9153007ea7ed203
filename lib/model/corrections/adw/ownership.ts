import { type Row, pointsToReceiver } from '../rows'

export const ownership = (): Row[] => [
  pointsToReceiver(`Leaflet.get_pages Leaflet:pages Squeezer.get_pages Squeezer:pages
     TabView.get_pages TabView:pages ViewStack.get_pages ViewStack:pages`),
  [
    'Carousel.get_scroll_params Flap.get_reveal_params Leaflet.get_child_transition_params',
    { reason: 'the widget keeps its reference to the result', returns: { transfer: 'none' } },
  ],
]
