/** What would end the process, in GDK 3 or 4. */
import { type Row, aborts, needsInit } from '../rows'

export const mistakes = (): Row[] => [
  needsInit(
    'Gtk',
    `Visual.get_best Visual.get_best_depth Visual.get_best_type Visual.get_best_with_both
     Visual.get_best_with_depth Visual.get_best_with_type query_depths query_visual_types
     set_double_click_time utf8_to_string_target`,
  ),
  aborts('init Texture.new_from_resource'),
]
