import { type Row, refuse } from '../rows'

/** What cannot be made safe, though its metadata looks sound. */
export const refusals = (): Row[] => [
  refuse(
    'GLib aborts if the mapping fails; use get() or watch()',
    'Settings.get_mapped Settings.bind_with_mapping',
  ),
  refuse(
    'JavaScript runs on one thread, and this would run it on another or block that one for good',
    `DBusConnection.add_filter Task.run_in_thread Task.run_in_thread_sync io_scheduler_push_job
     IOSchedulerJob`,
  ),
  refuse(
    'it keeps or changes the memory of a string, which JavaScript only lends',
    'Task.set_static_name StaticResource',
  ),
]
