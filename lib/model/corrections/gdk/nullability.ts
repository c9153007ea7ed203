import { type Row, mayGiveNull, mayReturnNull } from '../rows'
import { isVersion } from '../version'

const gdk3 = (): Row[] => [
  mayReturnNull(`DragContext.get_dest_window DragContext.get_device DragContext.get_source_window
     DrawingContext.get_window Event.get_device_tool Event.get_event_sequence Event.get_screen
     Event.get_seat Event.get_window Visual.get_screen Window.at_pointer
     Window.get_effective_parent Window.get_frame_clock Window.get_group Window.get_parent
     Window.get_update_area`),
  mayGiveNull('Window.get_drag_protocol', 'target'),
]

const gdk4 = (): Row[] => [
  mayReturnNull(`AppLaunchContext.get_display ContentDeserializer.get_input_stream
     ContentDeserializer.get_mime_type ContentSerializer.get_mime_type
     ContentSerializer.get_output_stream`),
]

export const nullability = (): Row[] => [
  mayReturnNull('Monitor.get_display'),
  ...(isVersion('Gdk', '3.0') ? gdk3() : gdk4()),
]
