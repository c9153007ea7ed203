#include "../measure/measure.h"

enum { BATCH = 1000 };

static GFile* file;
static int chunk, in_flight, unstarted, pending;
static gint64 sum;

static void set_up(char** args) {
  file = g_file_new_for_path(args[0]);
  in_flight = args[1] ? atoi(args[1]) : 1;
}

static void set_up_stream(char** args) {
  file = g_file_new_for_path(args[0]);
  chunk = args[1] ? atoi(args[1]) : 64 * 1024;
}

static gint64 sum_of(int operations) {
  sum = 0;
  pending = operations;
  while (pending > 0) g_main_context_iteration(NULL, TRUE);
  return sum;
}

static void start_query(void);

static void on_info(GObject* source, GAsyncResult* result, gpointer data) {
  g_autoptr(GFileInfo) info = g_file_query_info_finish(file, result, NULL);
  sum += g_file_info_get_size(info);
  pending--;
  start_query();
}

static void start_query(void) {
  if (unstarted-- <= 0) return;
  g_file_query_info_async(file, "standard::size", 0, G_PRIORITY_DEFAULT, NULL, on_info, NULL);
}

static gint64 query_info(int count) {
  unstarted = count;
  for (int lane = 0; lane < in_flight; lane++) start_query();
  return sum_of(count);
}

static gint64 load_contents(int count) {
  gint64 total = 0;
  while (count-- > 0) {
    g_autofree char* contents = NULL;
    gsize length;
    if (g_file_load_contents(file, NULL, &contents, &length, NULL, NULL))
      total += length + contents[length - 1];
  }
  return total;
}

static void on_files(GObject* source, GAsyncResult* result, gpointer data) {
  GFileEnumerator* children = G_FILE_ENUMERATOR(source);
  g_autolist(GFileInfo) infos = g_file_enumerator_next_files_finish(children, result, NULL);
  for (GList* item = infos; item; item = item->next)
    sum += strlen(g_file_info_get_name(item->data));
  if (infos)
    g_file_enumerator_next_files_async(children, BATCH, G_PRIORITY_DEFAULT, NULL, on_files, NULL);
  else
    pending--;
}

static void on_children(GObject* source, GAsyncResult* result, gpointer data) {
  g_autoptr(GFileEnumerator) children = g_file_enumerate_children_finish(file, result, NULL);
  g_file_enumerator_next_files_async(children, BATCH, G_PRIORITY_DEFAULT, NULL, on_files, NULL);
}

static gint64 list(int count) {
  g_file_enumerate_children_async(file, "standard::name", 0, G_PRIORITY_DEFAULT, NULL, on_children,
                                  NULL);
  return sum_of(1);
}

static void on_read(GObject* source, GAsyncResult* result, gpointer buffer) {
  GInputStream* input = G_INPUT_STREAM(source);
  gssize length = g_input_stream_read_finish(input, result, NULL);
  sum += length;
  if (length > 0)
    g_input_stream_read_async(input, buffer, chunk, G_PRIORITY_DEFAULT, NULL, on_read, buffer);
  else
    pending--;
}

static gint64 stream(int count) {
  g_autoptr(GInputStream) input = G_INPUT_STREAM(g_file_read(file, NULL, NULL));
  // Some processors copy slowly to the offset that malloc gives a large block.
  g_autofree char* buffer = aligned_alloc(4096, chunk);
  g_input_stream_read_async(input, buffer, chunk, G_PRIORITY_DEFAULT, NULL, on_read, buffer);
  return sum_of(1);
}

int main(int argc, char** argv) {
  static const Work works[] = {{"query-info", set_up, query_info},
                               {"load-contents", set_up, load_contents},
                               {"list", set_up, list},
                               {"stream", set_up_stream, stream},
                               {NULL}};
  return measure(argv, works);
}
