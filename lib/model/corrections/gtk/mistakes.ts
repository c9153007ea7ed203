/** What would end the process, in GTK 3 or 4. */
import { type Row, aborts, needsInit } from '../rows'

export const mistakes = (): Row[] => [
  needsInit(
    'Gtk',
    `Widget EntryCompletion FileChooserNative StyleContext Tooltip TreeViewColumn Style.new
     Widget.get_default_style Window.set_interactive_debugging main_iteration
     print_run_page_setup_dialog print_run_page_setup_dialog_async rc_get_style_by_paths
     test_create_simple_window`,
  ),
  aborts(
    `init Builder.new_from_file Builder.new_from_resource Builder.new_from_string
     Actionable.set_detailed_action_name Application.get_accels_for_action
     Application.set_accels_for_action`,
  ),
]
