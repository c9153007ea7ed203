// I/O for node-gio/tls and node-gio/dtls that returns "would block": throwing it would cost more
// than the I/O. Each function finds its Gio object in the exchange.
#include "convert/convert.h"
#include "convert/wrappers.h"
#include "core/exports.h"
#include "core/js-thread.h"
#include "gio/io-vectors.h"

namespace gio {
namespace {

// What tryReceiveRecord gives in place of a size.
constexpr int kNoRecordYet = -1, kHandshaking = -2;

template <typename T>
T* Receiver() {
  return static_cast<T*>(Exchanged().address);
}

// Frees the error. Throws it unless it is WOULD_BLOCK.
bool WouldBlock(GError* error) {
  OwnedError owned(error);
  if (!error || g_error_matches(error, G_IO_ERROR, G_IO_ERROR_WOULD_BLOCK)) return error;
  throw Napi::Error(Env(), ErrorToJs(error));
}

template <typename Stream, auto Transfer>
Napi::Value TryStream(const Napi::CallbackInfo& info) {
  auto* stream = Receiver<Stream>();
  ByteView bytes = *ViewOfArray(info[0]);
  size_t offset = info[1].As<Napi::Number>().Int64Value();
  GError* error = nullptr;
  gssize count = Transfer(stream, bytes.data + offset, bytes.size - offset, nullptr, &error);
  return Napi::Number::New(Env(), WouldBlock(error) ? -1 : count);
}

Napi::Value TrySendRecord(const Napi::CallbackInfo& info) {
  auto* connection = Receiver<GDatagramBased>();
  Arena arena;
  GOutputVector vector = OutputVectorOf(info[0], arena);
  GOutputMessage message{nullptr, &vector, 1, 0, nullptr, 0};
  GError* error = nullptr;
  g_datagram_based_send_messages(connection, &message, 1, 0, 0, nullptr, &error);
  return Napi::Boolean::New(Env(), !WouldBlock(error));
}

Napi::Value TryReceiveRecord(const Napi::CallbackInfo& info) {
  auto* connection = Receiver<GDatagramBased>();
  GInputVector vector = InputVectorOf(info[0]);
  GInputMessage message{nullptr, &vector, 1, 0, 0, nullptr, nullptr};
  GError* error = nullptr;
  g_datagram_based_receive_messages(connection, &message, 1, 0, 0, nullptr, &error);
  if (!WouldBlock(error)) return Napi::Number::New(Env(), message.bytes_received);
  // A DatagramPeer is always writable, so a connection that is not must be in a handshake.
  bool writable = g_datagram_based_condition_check(connection, G_IO_OUT);
  return Napi::Number::New(Env(), writable ? kNoRecordYet : kHandshaking);
}

// Unlike a source that JavaScript attaches, this does not keep the process alive.
Napi::Value WhenReady(const Napi::CallbackInfo& info) {
  auto* stream = Receiver<GObject>();
  OwnedSource source(
      G_IS_POLLABLE_INPUT_STREAM(stream)
          ? g_pollable_input_stream_create_source(G_POLLABLE_INPUT_STREAM(stream), nullptr)
          : g_pollable_output_stream_create_source(G_POLLABLE_OUTPUT_STREAM(stream), nullptr));
  GPollableSourceFunc call = [](GObject*, gpointer function) -> gboolean {
    EnterJs([&] { static_cast<Reference*>(function)->Call(); });
    return G_SOURCE_REMOVE;
  };
  g_source_set_callback(source.get(), G_SOURCE_FUNC(call), new Reference(info[0]),
                        Delete<Reference>);
  return Napi::Number::New(Env(), g_source_attach(source.get(), nullptr));
}

const Exports exports{
    {"tryRead", TryStream<GPollableInputStream, g_pollable_input_stream_read_nonblocking>},
    {"tryWrite", TryStream<GPollableOutputStream, g_pollable_output_stream_write_nonblocking>},
    {"trySendRecord", TrySendRecord},
    {"tryReceiveRecord", TryReceiveRecord},
    {"whenReady", WhenReady}};

}  // namespace
}  // namespace gio
