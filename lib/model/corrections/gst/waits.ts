import type { WaitRow } from '../correction'
import type { Row } from '../rows'

/** Any of GStreamer's libraries and plug-ins. */
const LIBRARY = 'libgst'
const STATE_CHANGE_ASYNC = 2

export function waitsForStreaming(names: string, more: Partial<WaitRow> = {}): Row {
  const reason = 'it waits for streaming threads, or for a lock that they hold while they call back'
  return [names, { reason, waits: { library: LIBRARY, ...more } }]
}

export function worksWithStreaming(types: string): Row {
  return [types, { reason: 'streaming threads call its handlers and methods', threads: LIBRARY }]
}

/** `Bus.poll` is not among them: it runs the main context, by which callbacks arrive anyway. */
export const waits = (): Row[] => [
  worksWithStreaming('Element Pad'),
  waitsForStreaming('Element.set_state', { inOrder: 'state' }),
  waitsForStreaming('Element.get_state', { timedOut: STATE_CHANGE_ASYNC }),
  waitsForStreaming('Pad.push Pad.push_list Pad.chain Pad.chain_list', { inOrder: 'data' }),
  waitsForStreaming('Promise.wait', { endedBy: 'interrupt' }),
  waitsForStreaming(`Element.change_state Element.continue_state Element.sync_state_with_parent
     Element.send_event Element.seek Element.seek_simple Element.query Element.query_convert
     Element.query_duration Element.query_position Element.release_request_pad Element.remove_pad
     Bin.remove Bin.sync_children_states Bin.recalculate_latency
     Pad.set_active Pad.activate_mode Pad.pause_task Pad.stop_task Pad.push_event Pad.send_event
     Pad.event_default Pad.get_range Pad.pull_range Pad.query Pad.query_default Pad.peer_query
     Pad.query_convert Pad.query_duration Pad.query_position Pad.peer_query_convert
     Pad.peer_query_duration Pad.peer_query_position
     ProxyPad.chain_default ProxyPad.chain_list_default ProxyPad.getrange_default
     GhostPad.activate_mode_default GhostPad.internal_activate_mode_default
     Bus.timed_pop Bus.timed_pop_filtered BufferPool.acquire_buffer Clock.wait_for_sync
     Task.join Task.cleanup_all TaskPool.cleanup DeviceMonitor.stop DeviceProvider.stop`),
]
