#include <netinet/in.h>
#include <netinet/tcp.h>

#include "../measure/measure.h"

enum { CHUNK = 64 * 1024 };

static char outgoing[CHUNK], incoming[CHUNK];
static gpointer client, server;
static int size, handshakes;
static gint64 sum, total, sent;

static gint64 sum_when_done(void) {
  while (sum < total) g_main_context_iteration(NULL, TRUE);
  return sum;
}

static GSocket* bound_socket(GSocketType type) {
  GSocket* socket = g_socket_new(G_SOCKET_FAMILY_IPV4, type, G_SOCKET_PROTOCOL_DEFAULT, NULL);
  g_autoptr(GSocketAddress) any_port = g_inet_socket_address_new_from_string("127.0.0.1", 0);
  g_socket_bind(socket, any_port, FALSE, NULL);
  return socket;
}

static void connect_to(GSocket* socket, GSocket* other) {
  g_autoptr(GSocketAddress) address = g_socket_get_local_address(other, NULL);
  g_socket_connect(socket, address, NULL, NULL);
}

static void on_handshake(GObject* end, GAsyncResult* result, gpointer is_dtls) {
  GError* error = NULL;
  if (is_dtls)
    g_dtls_connection_handshake_finish(G_DTLS_CONNECTION(end), result, &error);
  else
    g_tls_connection_handshake_finish(G_TLS_CONNECTION(end), result, &error);
  g_assert_no_error(error);
  handshakes++;
}

static void trust(const char* cert_file) {
  g_autoptr(GTlsDatabase) database = g_tls_file_database_new(cert_file, NULL);
  g_autoptr(GSocketConnectable) identity = g_network_address_new("localhost", 0);
  g_object_set(client, "database", database, "server-identity", identity, NULL);
}

static GIOStream* stream_of(GSocket* socket) {
  g_socket_set_option(socket, IPPROTO_TCP, TCP_NODELAY, 1, NULL);
  return G_IO_STREAM(g_socket_connection_factory_create_connection(socket));
}

static void set_up_tls(char** args) {
  g_autoptr(GTlsCertificate) cert = g_tls_certificate_new_from_files(args[0], args[1], NULL);
  g_autoptr(GSocket) listener = bound_socket(G_SOCKET_TYPE_STREAM);
  GSocket* socket = bound_socket(G_SOCKET_TYPE_STREAM);
  g_socket_listen(listener, NULL);
  connect_to(socket, listener);
  client = g_tls_client_connection_new(stream_of(socket), NULL, NULL);
  server =
      g_tls_server_connection_new(stream_of(g_socket_accept(listener, NULL, NULL)), cert, NULL);
  trust(args[0]);
  g_tls_connection_handshake_async(client, G_PRIORITY_DEFAULT, NULL, on_handshake, NULL);
  g_tls_connection_handshake_async(server, G_PRIORITY_DEFAULT, NULL, on_handshake, NULL);
  while (handshakes < 2) g_main_context_iteration(NULL, TRUE);
  size = atoi(args[2]);
}

static void write_more(GObject* output, GAsyncResult* result, gpointer data) {
  gsize length = 0;
  if (result) g_output_stream_write_all_finish(G_OUTPUT_STREAM(output), result, &length, NULL);
  if ((sent += length) < total)
    g_output_stream_write_all_async(G_OUTPUT_STREAM(output), outgoing, CHUNK, G_PRIORITY_DEFAULT,
                                    NULL, write_more, NULL);
}

static void read_more(GObject* input, GAsyncResult* result, gpointer data) {
  if (result) sum += g_input_stream_read_finish(G_INPUT_STREAM(input), result, NULL);
  if (sum < total)
    g_input_stream_read_async(G_INPUT_STREAM(input), incoming, CHUNK, G_PRIORITY_DEFAULT, NULL,
                              read_more, NULL);
}

static gint64 throughput(int count) {
  sum = sent = 0;
  total = (gint64)count * size;
  write_more(G_OBJECT(g_io_stream_get_output_stream(client)), NULL, NULL);
  read_more(G_OBJECT(g_io_stream_get_input_stream(server)), NULL, NULL);
  while (sent < total) g_main_context_iteration(NULL, TRUE);
  return sum_when_done();
}

static void send_message(GDatagramBased* end, char* bytes, gsize length) {
  GOutputVector vector = {bytes, length};
  GOutputMessage message = {.vectors = &vector, .num_vectors = 1};
  g_datagram_based_send_messages(end, &message, 1, 0, 0, NULL, NULL);
}

// One message is under way at a time, so one read leaves nothing in the connection's buffer.
static gboolean on_message(GDatagramBased* socket, GIOCondition condition, gpointer end) {
  GInputVector vector = {incoming, CHUNK};
  GInputMessage message = {.vectors = &vector, .num_vectors = 1};
  if (g_datagram_based_receive_messages(end, &message, 1, 0, 0, NULL, NULL) < 1)
    return G_SOURCE_CONTINUE;
  if (end == server || (sum += message.bytes_received) < total)
    send_message(end, incoming, message.bytes_received);
  return G_SOURCE_CONTINUE;
}

static void watch(GDatagramBased* socket, gpointer end) {
  g_autoptr(GSource) source = g_datagram_based_create_source(socket, G_IO_IN, NULL);
  g_source_set_callback(source, G_SOURCE_FUNC(on_message), end, NULL);
  g_source_attach(source, NULL);
}

static void set_up_dtls(char** args) {
  g_autoptr(GTlsCertificate) cert = g_tls_certificate_new_from_files(args[0], args[1], NULL);
  GSocket* near = bound_socket(G_SOCKET_TYPE_DATAGRAM);
  GSocket* far = bound_socket(G_SOCKET_TYPE_DATAGRAM);
  connect_to(near, far);
  connect_to(far, near);
  client = g_dtls_client_connection_new(G_DATAGRAM_BASED(near), NULL, NULL);
  server = g_dtls_server_connection_new(G_DATAGRAM_BASED(far), cert, NULL);
  trust(args[0]);
  g_dtls_connection_handshake_async(client, G_PRIORITY_DEFAULT, NULL, on_handshake,
                                    GINT_TO_POINTER(TRUE));
  g_dtls_connection_handshake_async(server, G_PRIORITY_DEFAULT, NULL, on_handshake,
                                    GINT_TO_POINTER(TRUE));
  while (handshakes < 2) g_main_context_iteration(NULL, TRUE);
  watch(G_DATAGRAM_BASED(near), client);
  watch(G_DATAGRAM_BASED(far), server);
  size = atoi(args[2]);
}

static gint64 echo(int count) {
  sum = 0;
  total = (gint64)count * size;
  send_message(client, outgoing, size);
  return sum_when_done();
}

int main(int argc, char** argv) {
  static const Work works[] = {
      {"throughput", set_up_tls, throughput}, {"echo", set_up_dtls, echo}, {NULL}};
  return measure(argv, works);
}
