// The suspects that need neither a rule nor a row, by their C names, and why. `*` is any text.
const REASONS = {
  'it calls the function only before it returns': `
    g_value_array_sort_with_data g_desktop_app_info_launch_uris_as_manager* g_file_copy g_file_move
    gtk_text_iter_*_find_char gtk_tree_view_map_expanded_rows gsk_render_node_deserialize
    gdk_pixbuf_save_to_callbackv gdk_seat_grab gdk_window_invalidate_maybe_recurse
    gst_*_map_in_place gst_iterator_find_custom gst_iterator_fold gst_pad_forward
    gst_registry_*_filter gst_type_find_helper_get_range* nm_keyfile_read nm_keyfile_write
    nm_vpn_editor_plugin_load_from_file nm_connection_clear_secrets_with_flags
    nm_setting_enumerate_values nm_setting_option_clear_by_name`,
  'it calls the function once': `
    gtk_print_run_page_setup_dialog_async gtk_clipboard_request_* gtk_menu_attach_to_widget
    nm_secret_agent_old_*_secrets`,
  'it only compares the function': 'gst_debug_remove_log_function',
  'the function for the child can only be null': 'g_spawn_async* g_spawn_sync',
  'an async operation keeps copies of its inputs, and its callbacks, until it ends': `
    g_file_move_async g_file_replace_contents_async g_output_stream_write*_async`,
  'an override checks the size or the argument': `
    g_variant_parse g_io_channel_write_chars g_inet_address_new_from_bytes`,
  'an override gives a view, and unmaps it once': `
    gst_buffer_map gst_buffer_map_range gst_buffer_unmap gst_memory_map gst_memory_unmap
    gst_video_frame_unmap`,
  'an override does nothing in its place': 'gst_deinit',
  'the iterator is an object, which holds its own references': `
    g_menu_model_iterate_item_* gdk_pixbuf_animation_get_iter`,
  'C takes or drops a reference of its own, and the wrapper has another': `
    gtk_text_buffer_delete_mark gtk_window_set_application gst_bin_add gst_bin_remove
    gst_buffer_new_wrapped_bytes gst_app_src_push_sample gst_video_overlay_*_copy`,
  'C copies or interns what it keeps': `
    g_source_set_name gtk_stock_add gtk_*_set_accel_path gtk_accel_group_connect_by_path
    gtk_accel_map_*_entry gst_element_class_add_static_pad_template*
    gst_pad_template_new_from_static_pad_template_with_gtype`,
  'it frees only what its receiver owns, and leaves that usable': `
    g_dbus_interface_info_cache_release gtk_text_attributes_copy_values gst_base_parse_frame_init
    gst_bit_writer_reset gst_byte_writer_reset gst_video_time_code_clear nm_connection_clear_secrets
    gst_base_parse_push_frame`,
  'the annotation is right': `
    gst_caps_steal_structure gst_collect_pads_take_buffer gst_message_new_redirect
    gst_message_add_redirect_entry soup_message_headers_iter_next`,
  'the words are not about memory': `
    g_io_channel_*_close_on_unref gtk_tree_model_unref_node gst_element_get_static_pad
    gst_byte_writer_ensure_free_space soup_message_body_set_accumulate soup_session_preconnect_async
    nm_client_checkpoint_destroy nm_setting_802_1x_add_eap_method`,
}

export const HARMLESS = Object.values(REASONS)
  .flatMap((names) => names.trim().split(/\s+/))
  .map((name) => new RegExp(`^${name.replaceAll('*', '.*')}$`))
