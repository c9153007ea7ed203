// Incoming method calls, where introspection cannot reach or costs too much.

#include "convert/wrappers.h"
#include "core/exports.h"

namespace gio {
namespace {

GDBusMethodInvocation* InvocationOf(const Napi::Value& value) {
  Located found = Locate(value);
  if (!found.Is(G_TYPE_DBUS_METHOD_INVOCATION))
    Misuse{Misuse::kType, "a Gio.DBusMethodInvocation", value}.Raise("The invocation");
  return static_cast<GDBusMethodInvocation*>(found.address);
}

// (invocation). Gives its descriptors without making a wrapper for its message.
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
  return Napi::String::New(Env(), type + ")");
}

const Exports exports{{"replyTypeOf", ReplyTypeOf},

                      {"descriptorsOfCall", DescriptorsOfCall}};

}  // namespace
}  // namespace gio
