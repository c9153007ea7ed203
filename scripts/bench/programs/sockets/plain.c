#include "../measure/measure.h"

static GSocket* active;
static int pending;
static gint64 sum;

static gboolean on_readable(GSocket* socket, GIOCondition condition, gpointer data) {
  char buffer[16];
  g_assert(socket == active);
  sum += g_socket_receive(socket, buffer, sizeof buffer, NULL, NULL);
  if (--pending > 0) g_socket_send(socket, "\1", 1, NULL, NULL);
  return G_SOURCE_CONTINUE;
}

static GSocket* watched_socket(void) {
  GSocket* socket =
      g_socket_new(G_SOCKET_FAMILY_IPV4, G_SOCKET_TYPE_DATAGRAM, G_SOCKET_PROTOCOL_UDP, NULL);
  g_autoptr(GSocketAddress) any_port = g_inet_socket_address_new_from_string("127.0.0.1", 0);
  g_socket_bind(socket, any_port, FALSE, NULL);
  g_autoptr(GSocketAddress) own = g_socket_get_local_address(socket, NULL);
  g_socket_connect(socket, own, NULL, NULL);
  g_autoptr(GSource) source = g_socket_create_source(socket, G_IO_IN, NULL);
  g_source_set_callback(source, G_SOURCE_FUNC(on_readable), NULL, NULL);
  g_source_attach(source, NULL);
  return socket;
}

static void set_up(char** args) {
  for (int i = 0; i <= atoi(args[0]); i++) active = watched_socket();
}

static gint64 events(int count) {
  sum = 0;
  g_socket_send(active, "\1", 1, NULL, NULL);
  for (pending = count; pending > 0;) g_main_context_iteration(NULL, TRUE);
  return sum;
}

int main(int argc, char** argv) {
  static const Work works[] = {{"event", set_up, events}, {NULL}};
  return measure(argv, works);
}
