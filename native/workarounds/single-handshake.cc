// glib-networking aborts when a handshake starts while another is pending, and any first I/O starts
// one. Much of that I/O is started by C, so the checks go in the backend's virtual methods.
#include <atomic>

#include "convert/wrappers.h"
#include "core/exports.h"

namespace gio {
namespace {

G_DEFINE_QUARK(node_gio_handshake_state, state)

// Shared by a connection and its two streams.
struct State {
  std::atomic<bool> asked{false};
  std::atomic<bool> io_was_tried{false};
};

State* StateOf(void* object) {
  return static_cast<State*>(g_object_get_qdata(G_OBJECT(object), state_quark()));
}

void Share(void* object, State* state) {
  g_object_set_qdata_full(G_OBJECT(object), state_quark(), g_atomic_rc_box_acquire(state),
                          g_atomic_rc_box_release);
}

bool MayStart(void* connection, GError** error) {
  State* state = StateOf(connection);
  if (!state) return true;
  GTlsProtocolVersion version;
  g_object_get(connection, "protocol-version", &version, nullptr);
  bool implicit = state->io_was_tried && version == G_TLS_PROTOCOL_VERSION_UNKNOWN;
  if (!implicit && !state->asked.exchange(true)) return true;
  g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_PENDING,
                      implicit ? "Reading or writing has already started the handshake"
                               : "A handshake is already pending on this connection");
  return false;
}

void End(void* connection) {
  if (State* state = StateOf(connection)) state->asked = false;
}

bool MayTransfer(void* object, bool blocking, GError** error) {
  State* state = StateOf(object);
  if (!state) return true;
  if (!state->asked) return state->io_was_tried = true;
  g_set_error_literal(error, G_IO_ERROR, blocking ? G_IO_ERROR_PENDING : G_IO_ERROR_WOULD_BLOCK,
                      "A handshake is pending on this connection");
  return false;
}

// Client and server classes have tables of their own, with the same functions in them.
template <typename Function>
void Replace(Function& slot, Function& original, Function patched) {
  if (original && slot != original) return;
  original = slot;
  slot = patched;
}

template <typename Connection, typename Table>
void PatchHandshakes(Table* table) {
  static Table original{};
  Replace(
      table->handshake, original.handshake,
      +[](Connection* self, GCancellable* cancellable, GError** error) -> gboolean {
        if (!MayStart(self, error)) return FALSE;
        Finally end([&] { End(self); });
        return original.handshake(self, cancellable, error);
      });
  Replace(
      table->handshake_async, original.handshake_async,
      +[](Connection* self, int priority, GCancellable* cancellable, GAsyncReadyCallback callback,
          gpointer data) {
        GError* error = nullptr;
        if (!MayStart(self, &error))
          return g_task_report_error(self, callback, data, &original, error);
        using Caller = std::pair<GAsyncReadyCallback, gpointer>;
        auto done = [](GObject* source, GAsyncResult* result, gpointer pointer) {
          std::unique_ptr<Caller> caller(static_cast<Caller*>(pointer));
          End(source);
          if (caller->first) caller->first(source, result, caller->second);
        };
        original.handshake_async(self, priority, cancellable, done, new Caller(callback, data));
      });
  Replace(
      table->handshake_finish, original.handshake_finish,
      +[](Connection* self, GAsyncResult* result, GError** error) {
        return g_async_result_is_tagged(result, &original)
                   ? g_task_propagate_boolean(G_TASK(result), error)
                   : original.handshake_finish(self, result, error);
      });
}

// The slots that these three patch all differ in type, so each has its own `original`.
template <typename Stream, typename Buffer>
void PatchTransfer(gssize (*&slot)(Stream*, Buffer, gsize, GCancellable*, GError**)) {
  static std::remove_reference_t<decltype(slot)> original;
  Replace(
      slot, original,
      +[](Stream* self, Buffer buffer, gsize size, GCancellable* c, GError** error) {
        return MayTransfer(self, true, error) ? original(self, buffer, size, c, error) : -1;
      });
}

template <typename Stream, typename Buffer>
void PatchTransfer(gssize (*&slot)(Stream*, Buffer, gsize, GError**)) {
  static std::remove_reference_t<decltype(slot)> original;
  Replace(
      slot, original, +[](Stream* self, Buffer buffer, gsize size, GError** error) {
        return MayTransfer(self, false, error) ? original(self, buffer, size, error) : -1;
      });
}

template <typename Message>
void PatchTransfer(gint (*&slot)(GDatagramBased*, Message*, guint, gint, gint64, GCancellable*,
                                 GError**)) {
  static std::remove_reference_t<decltype(slot)> original;
  Replace(
      slot, original,
      +[](GDatagramBased* self, Message* messages, guint count, gint flags, gint64 timeout,
          GCancellable* cancellable, GError** error) {
        if (count && !MayTransfer(self, timeout != 0, error)) return -1;
        return original(self, messages, count, flags, timeout, cancellable, error);
      });
}

// Takes a connection that the TLS backend made.
Napi::Value LimitHandshakes(const Napi::CallbackInfo& info) {
  void* connection = PointerOf(info[0]);
  if (!connection || StateOf(connection) || IsJsType(G_OBJECT_TYPE(connection))) return {};
  Owned<State, g_atomic_rc_box_release> state(new (g_atomic_rc_box_alloc(sizeof(State))) State);
  Share(connection, state.get());

  if (G_IS_DTLS_CONNECTION(connection)) {
    PatchHandshakes<GDtlsConnection>(G_DTLS_CONNECTION_GET_INTERFACE(connection));
    PatchTransfer(G_DATAGRAM_BASED_GET_IFACE(connection)->send_messages);
    PatchTransfer(G_DATAGRAM_BASED_GET_IFACE(connection)->receive_messages);
  }
  if (!G_IS_TLS_CONNECTION(connection)) return {};
  PatchHandshakes<GTlsConnection>(G_TLS_CONNECTION_GET_CLASS(connection));
  // A DTLS connection is of the same class, but has no streams.
  if (GInputStream* input = g_io_stream_get_input_stream(G_IO_STREAM(connection))) {
    Share(input, state.get());
    PatchTransfer(G_INPUT_STREAM_GET_CLASS(input)->read_fn);
    PatchTransfer(G_POLLABLE_INPUT_STREAM_GET_INTERFACE(input)->read_nonblocking);
  }
  if (GOutputStream* output = g_io_stream_get_output_stream(G_IO_STREAM(connection))) {
    Share(output, state.get());
    PatchTransfer(G_OUTPUT_STREAM_GET_CLASS(output)->write_fn);
    PatchTransfer(G_POLLABLE_OUTPUT_STREAM_GET_INTERFACE(output)->write_nonblocking);
  }
  return {};
}

const Exports exports{{"limitHandshakes", LimitHandshakes}};

}  // namespace
}  // namespace gio
