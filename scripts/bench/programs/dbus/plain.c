#include "../measure/measure.h"

static GDBusProxy* proxy;
static int number, pending;
static gint64 sum;

static void add(GVariant* body) {
  int value;
  g_variant_get(body, "(i)", &value);
  sum += value;
  pending--;
}

static gint64 sum_of(int bodies) {
  sum = 0;
  for (pending = bodies; pending > 0;) g_main_context_iteration(NULL, TRUE);
  return sum;
}

static void on_signal(GDBusProxy* proxy, char* sender, char* name, GVariant* body) { add(body); }

static void set_up(char** args) {
  g_autoptr(GDBusConnection) bus =
      g_dbus_connection_new_for_address_sync(args[0],
                                             G_DBUS_CONNECTION_FLAGS_AUTHENTICATION_CLIENT |
                                                 G_DBUS_CONNECTION_FLAGS_MESSAGE_BUS_CONNECTION,
                                             NULL, NULL, NULL);
  proxy = g_dbus_proxy_new_sync(bus, 0, NULL, "org.example.Bench", "/bench", "org.example.Bench",
                                NULL, NULL);
  g_signal_connect(proxy, "g-signal", G_CALLBACK(on_signal), NULL);
  number = atoi(args[1]);
}

static void start(const char* method, GAsyncReadyCallback ready) {
  g_dbus_proxy_call(proxy, method, g_variant_new("(i)", number), 0, -1, NULL, ready, NULL);
}

static void on_reply(GObject* source, GAsyncResult* result, gpointer data) {
  g_autoptr(GVariant) body = g_dbus_proxy_call_finish(proxy, result, NULL);
  add(body);
  if (pending > 0) start("Echo", on_reply);
}

static gint64 call(int count) {
  start("Echo", on_reply);
  return sum_of(count);
}

static gint64 signals(int count) {
  start("Emit", NULL);
  return sum_of(number);
}

int main(int argc, char** argv) {
  static const Work works[] = {{"call", set_up, call}, {"signals", set_up, signals}, {NULL}};
  return measure(argv, works);
}
