// The calls and signals of node-gio/dbus's clients, from and to plain values; lib/api/dbus has
// checked every name. The invoker would wrap each variant, which adds 15% to the benchmark row
// `dbus-signals` and 8% to `dbus-call`, and would put a call behind PyGObject's.
#include "convert/convert.h"
#include "convert/text.h"
#include "convert/wrappers.h"
#include "core/call-frame.h"
#include "core/exports.h"
#include "core/js-thread.h"
#include "gio/dbus/dbus-body.h"
#include "loop/loop-bridge.h"
#include "variant/variant.h"

namespace gio {
namespace {

const char* TextOrNull(const Napi::Value& value, Arena& arena) {
  return value.IsString() ? Utf8ToC(value, arena) : nullptr;
}

template <typename T>
T* InstanceOrNull(const Napi::Value& value, GType gtype) {
  if (!value.IsObject()) return nullptr;
  Located found = Locate(value);
  return found.Is(gtype) ? static_cast<T*>(found.address) : nullptr;
}

GDBusConnection* ConnectionOf(const Napi::Value& value) {
  auto* connection = InstanceOrNull<GDBusConnection>(value, G_TYPE_DBUS_CONNECTION);
  if (!connection) Misuse{Misuse::kType, "a Gio.DBusConnection", value}.Raise("The bus");
  return connection;
}

OwnedVariant WithoutHandles(GVariant* body) {
  return WithHandles(body, [](gint32) { return -1; });
}

struct PendingCall {
  PendingCall(napi_value done, bool recursive) : done(done), recursive(recursive) {}
  Reference done;
  bool recursive;
  ProcessHold hold;
};

void OnReply(GObject* connection, GAsyncResult* result, gpointer data) {
  EnterJs([&] {
    std::unique_ptr<PendingCall> call(static_cast<PendingCall*>(data));
    GUnixFDList* list = nullptr;
    GError* error = nullptr;
    OwnedVariant body(g_dbus_connection_call_with_unix_fd_list_finish(G_DBUS_CONNECTION(connection),
                                                                      &list, result, &error));
    OwnedObject<> descriptors(G_OBJECT(list));
    OwnedError failure(error);
    const Reference& done = call->done;
    if (!body)
      done.Call({ErrorToJs(error)});
    else if (WithoutHandles(body.get()))
      done.Call({WrapVariant(body.get()), WrapObject(descriptors.get())});
    else
      done.Call({UnpackValue(body.get(), call->recursive)});
  });
}

// See `startCall` in lib/seam/dbus.ts.
Napi::Value StartCall(const Napi::CallbackInfo& info) {
  enum {
    kBus,
    kName,
    kPath,
    kInterface,
    kMethod,
    kType,
    kValues,
    kSubject,
    kAttach,
    kReplyType,
    kRecursive,
    kFlags,
    kTimeout,
    kCancellable,
    kDone
  };
  Arena arena;
  GDBusConnection* connection = ConnectionOf(info[kBus]);
  OwnedVariant packed = PackValue(Utf8ToC(info[kType], arena), info[kValues], info[kSubject]);
  GVariant* body = packed.get();
  GUnixFDList* list = nullptr;
  if (!IsPlainBody(body)) {
    auto attached = info[kAttach].As<Napi::Function>().Call({WrapVariant(body)}).As<Napi::Array>();
    body = VariantArgument(attached.Get(0u), "The body");
    list = InstanceOrNull<GUnixFDList>(attached.Get(1u), G_TYPE_UNIX_FD_LIST);
  }
  auto* cancellable = InstanceOrNull<GCancellable>(info[kCancellable], G_TYPE_CANCELLABLE);
  g_dbus_connection_call_with_unix_fd_list(
      connection, TextOrNull(info[kName], arena), Utf8ToC(info[kPath], arena),
      Utf8ToC(info[kInterface], arena), Utf8ToC(info[kMethod], arena), body,
      G_VARIANT_TYPE(Utf8ToC(info[kReplyType], arena)), GDBusCallFlags(IntOf(info[kFlags])),
      IntOf(info[kTimeout]), list, cancellable, OnReply,
      new PendingCall(info[kDone], info[kRecursive].ToBoolean()));
  return {};
}

struct Subscriber {
  Reference handler;
  std::string type;
  bool recursive;
};

void OnSignal(GDBusConnection*, const char* sender, const char* path, const char*, const char*,
              GVariant* body, gpointer data) {
  const auto& subscriber = *static_cast<Subscriber*>(data);
  if (subscriber.type != g_variant_get_type_string(body)) return;
  CountUnaskedEvent();
  EnterJs([&] {
    // Handles become -1: GDBus gives a subscriber no descriptors, and an index would look like one.
    OwnedVariant replaced = WithoutHandles(body);
    Napi::Value values = UnpackValue(replaced ? replaced.get() : body, subscriber.recursive);
    subscriber.handler.Call({values, Utf8ToJs(path), sender ? Utf8ToJs(sender) : Env().Null()});
  });
}

// See `subscribeToSignal` in lib/seam/dbus.ts.
Napi::Value SubscribeToSignal(const Napi::CallbackInfo& info) {
  enum { kBus, kName, kPath, kInterface, kSignal, kArg0, kType, kRecursive, kHandler };
  Arena arena;
  GDBusConnection* connection = ConnectionOf(info[kBus]);
  // Swallows GDBus's complaint if the connection has closed, as it can at any time.
  CallFrame frame(CallFrame::kCall, "Error while sending ");
  guint id = g_dbus_connection_signal_subscribe(
      connection, TextOrNull(info[kName], arena), Utf8ToC(info[kInterface], arena),
      Utf8ToC(info[kSignal], arena), TextOrNull(info[kPath], arena), TextOrNull(info[kArg0], arena),
      G_DBUS_SIGNAL_FLAGS_NONE, OnSignal,
      new Subscriber{Reference(info[kHandler]), info[kType].As<Napi::String>(),
                     info[kRecursive].ToBoolean()},
      Delete<Subscriber>);
  return Napi::Number::New(Env(), id);
}

const Exports exports{{"startCall", StartCall}, {"subscribeToSignal", SubscribeToSignal}};

}  // namespace
}  // namespace gio
