#include "../measure/measure.h"

static GAction* action;
static GMountOperation* operation;
static gint64 sum;

static void on_reply(GMountOperation* operation, GMountOperationResult result) { sum += result; }

static void set_up(char** args) {
  action = G_ACTION(g_simple_action_new("work", NULL));
  operation = g_mount_operation_new();
  g_signal_connect(operation, "reply", G_CALLBACK(on_reply), NULL);
}

static gint64 call(int count) {
  for (sum = 0; count > 0; count--) sum += g_action_get_enabled(action);
  return sum;
}

static gint64 read_property(int count) {
  for (sum = 0; count > 0; count--) {
    gboolean enabled;
    g_object_get(action, "enabled", &enabled, NULL);
    sum += enabled;
  }
  return sum;
}

static gint64 emit(int count) {
  for (sum = 0; count > 0; count--) g_mount_operation_reply(operation, G_MOUNT_OPERATION_ABORTED);
  return sum;
}

static gboolean on_idle(gpointer count) {
  if (++sum < GPOINTER_TO_INT(count)) g_idle_add(on_idle, count);
  return G_SOURCE_REMOVE;
}

static gint64 idle(int count) {
  g_idle_add(on_idle, GINT_TO_POINTER(count));
  for (sum = 0; sum < count;) g_main_context_iteration(NULL, TRUE);
  return sum;
}

static gint64 new_for_path(int count) {
  for (sum = 0; count > 0; count--) {
    g_autoptr(GFile) file = g_file_new_for_path("/etc/hostname");
    sum += file != NULL;
  }
  return sum;
}

int main(int argc, char** argv) {
  static const Work works[] = {
      {"call", set_up, call}, {"property", set_up, read_property},    {"signal", set_up, emit},
      {"idle", set_up, idle}, {"new-for-path", set_up, new_for_path}, {NULL}};
  return measure(argv, works);
}
