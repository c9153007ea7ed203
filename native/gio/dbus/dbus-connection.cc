// Connections and incoming calls, where introspection cannot reach or costs too much.
#include <chrono>
#include <cstdlib>
#include <future>
#include <list>
#include <thread>

#include "convert/wrappers.h"
#include "core/exports.h"

namespace gio {
namespace {

// A peer that has stopped reading must not keep the process from ending.
constexpr std::chrono::seconds kFlushLimit(5);

class WeakConnection {
 public:
  explicit WeakConnection(void* connection) { g_weak_ref_init(&reference_, connection); }
  WeakConnection(const WeakConnection&) = delete;
  ~WeakConnection() { g_weak_ref_clear(&reference_); }
  OwnedObject<GDBusConnection> Get() {
    return OwnedObject<GDBusConnection>(static_cast<GDBusConnection*>(g_weak_ref_get(&reference_)));
  }

 private:
  GWeakRef reference_;
};

// Never freed: it is read after static destructors have begun.
std::list<WeakConnection>* used;

// In C's exit, so that it follows every 'exit' listener, and GLib's own exit() after --help.
void FlushAll() {
  auto deadline = std::chrono::steady_clock::now() + kFlushLimit;
  std::vector<std::future<void>> flushes;
  for (WeakConnection& weak : *used) {
    // The reference stays, since finalizing a connection now could call JavaScript.
    GDBusConnection* connection = weak.Get().release();
    if (!connection || g_dbus_connection_is_closed(connection)) continue;
    // A flush cannot be cancelled, only left behind.
    std::packaged_task<void()> flush(
        [connection] { g_dbus_connection_flush_sync(connection, nullptr, nullptr); });
    flushes.push_back(flush.get_future());
    std::thread(std::move(flush)).detach();
  }
  for (const std::future<void>& flush : flushes) flush.wait_until(deadline);
}

// (connection)
Napi::Value FlushAtExit(const Napi::CallbackInfo& info) {
  Located found = Locate(info[0]);
  if (!found.Is(G_TYPE_DBUS_CONNECTION)) return {};
  if (!used) {
    used = new std::list<WeakConnection>;
    std::atexit(FlushAll);
  }
  used->remove_if([](WeakConnection& weak) { return !weak.Get(); });
  used->emplace_back(found.address);
  return {};
}

GDBusMethodInvocation* InvocationOf(const Napi::Value& value) {
  Located found = Locate(value);
  if (!found.Is(G_TYPE_DBUS_METHOD_INVOCATION))
    Misuse{Misuse::kType, "a Gio.DBusMethodInvocation", value}.Raise("The invocation");
  return static_cast<GDBusMethodInvocation*>(found.address);
}

// (invocation). g_dbus_connection_register_object_with_closures gives its closure a reference that
// no annotation mentions. One release did not, and nothing but its number tells it from the others.
Napi::Value ReleaseInvocation(const Napi::CallbackInfo& info) {
  if (glib_minor_version != 82 || glib_micro_version != 3) g_object_unref(InvocationOf(info[0]));
  return {};
}

// (invocation). Spares each call the wrapper of its message.
Napi::Value DescriptorsOfCall(const Napi::CallbackInfo& info) {
  GDBusMessage* message = g_dbus_method_invocation_get_message(InvocationOf(info[0]));
  return WrapObject(reinterpret_cast<GObject*>(g_dbus_message_get_unix_fd_list(message)));
}

// (invocation). The type that the method is declared to return, such as "(si)", if it is known.
Napi::Value ReplyTypeOf(const Napi::CallbackInfo& info) {
  const GDBusMethodInfo* method = g_dbus_method_invocation_get_method_info(InvocationOf(info[0]));
  if (!method) return {};
  std::string type = "(";
  for (GDBusArgInfo** arg = method->out_args; arg && *arg; arg++) type += (*arg)->signature;
  return Napi::String::New(info.Env(), type + ")");
}

const Exports exports{{"replyTypeOf", ReplyTypeOf},
                      {"flushAtExit", FlushAtExit},
                      {"releaseInvocation", ReleaseInvocation},
                      {"descriptorsOfCall", DescriptorsOfCall}};

}  // namespace
}  // namespace gio
