import { type Row, pointsToReceiver } from '../rows'

export const ownership = (): Row[] => [
  pointsToReceiver(`Leaflet.get_pages Leaflet:pages Squeezer.get_pages Squeezer:pages
     TabView.get_pages TabView:pages ViewStack.get_pages ViewStack:pages`),
]
