import { type Row, mayGiveNull, mayReturnNull } from '../rows'
import { isVersion } from '../version'

const gtk3 = (): Row[] => [
  mayReturnNull(`AboutDialog.get_comments AboutDialog.get_copyright AboutDialog.get_license
     AboutDialog.get_logo AboutDialog.get_logo_icon_name AboutDialog.get_translator_credits
     AboutDialog.get_version AboutDialog.get_website AboutDialog.get_website_label
     Action.get_accel_path Action.get_gicon Action.get_icon_name Action.get_label Action.get_name
     Action.get_short_label Action.get_stock_id Action.get_tooltip ActionGroup.get_accel_group
     ActionGroup.get_name Actionable.get_action_target_value Activatable.get_related_action
     AppChooserWidget.get_default_text Application.get_menubar Buildable.get_name
     Builder.get_translation_domain Button.get_event_window Button.get_label
     CellArea.get_edit_widget CellArea.get_edited_cell CellArea.get_focus_cell
     Clipboard.get_display Clipboard.get_selection ComboBox.get_model ComboBox.get_title
     ComboBoxText.get_active_text Entry.get_completion Entry.get_placeholder_text
     EntryCompletion.get_completion_prefix EventControllerKey.get_im_context FileChooser.get_file
     FontSelection.get_face FontSelection.get_family GLArea.get_context
     HeaderBar.get_decoration_layout IMMulticontext.get_context_id IconInfo.get_display_name
     IconSource.get_filename IconSource.get_icon_name IconSource.get_pixbuf
     ImageMenuItem.get_image Label.get_current_uri Layout.get_bin_window ListBox.get_adjustment
     ListBox.get_selected_row LockButton.get_permission Menu.get_accel_group Menu.get_accel_path
     Menu.get_active Menu.get_attach_widget Menu.get_title MenuItem.get_label
     MenuShell.get_parent_shell MenuShell.get_selected_item MenuToolButton.get_menu
     MessageDialog.get_image MountOperation.get_parent Paned.get_handle_window
     Popover.get_relative_to PrintOperation.get_print_settings PrintSettings.get_default_source
     PrintSettings.get_dither PrintSettings.get_finishings PrintSettings.get_media_type
     PrintSettings.get_output_bin PrintSettings.get_paper_size PrintSettings.get_printer
     RecentChooser.get_current_item RecentChooser.get_current_uri RecentChooser.get_filter
     StatusIcon.get_title StyleContext.get_path TextIter.get_child_anchor TextIter.get_pixbuf
     TextMark.get_buffer ToolButton.get_stock_id ToolItem.get_text_size_group
     ToolShell.get_text_size_group TreePath.to_string TreeView.get_expander_column
     TreeView.get_search_entry Viewport.get_bin_window Viewport.get_view_window
     Widget.get_composite_name Widget.get_tooltip_window Window.get_default_icon_name
     WindowGroup.get_current_grab`),
  mayGiveNull('IconView.get_drag_dest_item', 'path'),
  mayGiveNull('Image.get_gicon', 'gicon'),
  mayGiveNull('Image.get_icon_name', 'icon_name'),
  mayGiveNull('Image.get_icon_set', 'icon_set'),
  mayGiveNull('Image.get_stock', 'stock_id'),
]

const gtk4 = (): Row[] => [
  mayReturnNull(`AssistantPage.get_child BuilderListItemFactory.get_bytes IconTheme.get_theme_name
     LayoutChild.get_child_widget LayoutChild.get_layout_manager Native.get_renderer
     Native.get_surface NotebookPage.get_child TextView.get_extra_menu TreeListModel.get_model`),
  mayGiveNull('IMContext.get_surrounding_with_selection', 'text'),
]

export const nullability = (): Row[] => [
  mayReturnNull(`AppChooser.get_content_type CellArea.get_current_path_string
     CellAreaContext.get_area Dialog.get_header_bar EntryCompletion.get_entry
     EventController.get_widget FontChooser.get_font_features FontChooser.get_preview_text
     LinkButton.get_uri PaperSize.get_ppd_name PrintOperation.get_default_page_setup
     TreeModelFilter.get_model TreeModelSort.get_model TreeSelection.get_tree_view`),
  mayGiveNull('IMContext.get_surrounding', 'text'),
  mayGiveNull('IconView.get_cursor', 'cell path'),
  mayGiveNull('IconView.get_visible_range', 'end_path start_path'),
  mayGiveNull('TreeSelection.get_selected', 'model'),
  mayGiveNull('TreeSelection.get_selected_rows', 'model'),
  mayGiveNull('TreeView.get_visible_range', 'end_path start_path'),
  ...(isVersion('Gtk', '3.0') ? gtk3() : gtk4()),
]
