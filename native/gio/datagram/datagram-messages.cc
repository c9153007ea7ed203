// Batches of datagrams, for callers of Gio.DatagramBased and for classes that implement it.
#include <algorithm>

#include "convert/convert.h"
#include "convert/wrappers.h"
#include "core/call-frame.h"
#include "core/exports.h"
#include "gio/io-vectors.h"

namespace gio {
namespace {

// The arguments that sendMessages and receiveMessages share. lib/ has checked them.
struct Batch {
  explicit Batch(const Napi::CallbackInfo& info)
      : label(info[0].As<Napi::String>()),
        socket(G_DATAGRAM_BASED(PointerOf(info[1]))),
        items(info[2].As<Napi::Array>()),
        flags(IntOf(info[3])),
        timeout(info[4].As<Napi::Number>().Int64Value()),
        cancellable(PointerOf<GCancellable>(info[5])) {}

  template <typename Message, typename Function>
  int Run(Function function, std::vector<Message>& messages) const {
    GError* error = nullptr;
    CallFrame frame;
    int count =
        function(socket, messages.data(), messages.size(), flags, timeout, cancellable, &error);
    OwnedError owned(error);
    if (frame.Failed()) frame.Raise(label);
    if (error) throw Napi::Error(Env(), ErrorToJs(error));
    return count;
  }

  std::string label;
  GDatagramBased* socket;
  Napi::Array items;
  int flags;
  gint64 timeout;
  GCancellable* cancellable;
};

template <typename Element, typename Convert>
Element* ArrayToC(const Napi::Value& value, guint& count, Arena& arena, Convert convert) {
  auto array = value.As<Napi::Array>();
  count = array.Length();
  if (!count) return nullptr;
  auto* elements = static_cast<Element*>(arena.Allocate(count * sizeof(Element)));
  for (guint i = 0; i < count; i++) elements[i] = convert(array.Get(i));
  return elements;
}

Napi::Object Describe(GSocketAddress* address, GSocketControlMessage** controls, guint count) {
  Napi::Array wrapped = Napi::Array::New(Env(), count);
  for (guint i = 0; i < count; i++) wrapped.Set(i, WrapObject(G_OBJECT(controls[i])));
  Napi::Object message = Napi::Object::New(Env());
  message.Set("address", WrapObject(G_OBJECT(address)));
  message.Set("controlMessages", wrapped);
  return message;
}

Napi::Value SendMessages(const Napi::CallbackInfo& info) {
  Batch batch(info);
  Arena arena;
  std::vector<GOutputMessage> messages(batch.items.Length());
  for (uint32_t i = 0; i < messages.size(); i++) {
    auto item = batch.items.Get(i).As<Napi::Object>();
    GOutputMessage& message = messages[i];
    message.address = PointerOf<GSocketAddress>(item.Get("address"));
    message.vectors =
        ArrayToC<GOutputVector>(item.Get("parts"), message.num_vectors, arena,
                                [&](Napi::Value part) { return OutputVectorOf(part, arena); });
    message.control_messages = ArrayToC<GSocketControlMessage*>(
        item.Get("controlMessages"), message.num_control_messages, arena,
        [](Napi::Value each) { return G_SOCKET_CONTROL_MESSAGE(PointerOf(each)); });
  }
  return Napi::Number::New(Env(), batch.Run(g_datagram_based_send_messages, messages));
}

// What Gio gives away with a received message.
struct Arrival {
  GInputVector vector{};
  GSocketAddress* address = nullptr;
  GSocketControlMessage** controls = nullptr;
  guint control_count = 0;

  ~Arrival() {
    g_clear_object(&address);
    std::for_each_n(controls, controls ? control_count : 0, g_object_unref);
    g_free(controls);
  }
};

Napi::Value ReceiveMessages(const Napi::CallbackInfo& info) {
  Batch batch(info);
  std::vector<Arrival> arrivals(batch.items.Length());
  std::vector<GInputMessage> messages;
  for (Arrival& each : arrivals) {
    each.vector = InputVectorOf(batch.items.Get(static_cast<uint32_t>(messages.size())));
    messages.push_back({&each.address, &each.vector, 1, 0, 0, &each.controls, &each.control_count});
  }
  int count = batch.Run(g_datagram_based_receive_messages, messages);
  Napi::Array received = Napi::Array::New(Env(), count);
  for (int i = 0; i < count; i++) {
    const Arrival& each = arrivals[i];
    Napi::Object message = Describe(each.address, each.controls, each.control_count);
    message.Set("size", messages[i].bytes_received);
    message.Set("flags", messages[i].flags);
    received.Set(i, message);
  }
  return received;
}

// The rest are for virtual methods. Each takes the first message of C's array, and an index.
template <typename Message>
Message& MessageAt(const Napi::CallbackInfo& info) {
  return PointerOf<Message>(info[0])[info[1].As<Napi::Number>().Uint32Value()];
}

Napi::Value ReadOutputMessage(const Napi::CallbackInfo& info) {
  auto& message = MessageAt<GOutputMessage>(info);
  auto data = Napi::Buffer<char>::New(Env(), SizeOf(message));
  char* end = data.Data();
  for (guint i = 0; i < message.num_vectors; i++)
    end = std::copy_n(static_cast<const char*>(message.vectors[i].buffer), message.vectors[i].size,
                      end);
  // Set in advance: a datagram is sent whole or not at all, and C reads this only if it was sent.
  message.bytes_sent = data.Length();
  Napi::Object described =
      Describe(message.address, message.control_messages, message.num_control_messages);
  described.Set("data", data);
  return described;
}

Napi::Value InputMessageSize(const Napi::CallbackInfo& info) {
  return Napi::Number::New(Env(), SizeOf(MessageAt<GInputMessage>(info)));
}

Napi::Value FillInputMessage(const Napi::CallbackInfo& info) {
  auto& message = MessageAt<GInputMessage>(info);
  void* address = PointerOf(info[3]);
  Arena arena;
  ByteView bytes = ViewOfBytes(info[2], arena);
  Scatter({reinterpret_cast<char*>(bytes.data), bytes.size}, message);
  if (message.address)
    *message.address = address ? G_SOCKET_ADDRESS(g_object_ref(address)) : nullptr;
  if (message.control_messages) *message.control_messages = nullptr;
  if (message.num_control_messages) *message.num_control_messages = 0;
  return {};
}

const Exports exports{{"sendMessages", SendMessages},
                      {"receiveMessages", ReceiveMessages},
                      {"readOutputMessage", ReadOutputMessage},
                      {"inputMessageSize", InputMessageSize},
                      {"fillInputMessage", FillInputMessage}};

}  // namespace
}  // namespace gio
