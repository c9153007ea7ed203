// g_dbus_connection_register_object_with_closures gives its closure a reference to the invocation,
// which no annotation mentions. GLib 2.82.3 alone does not, and only its version number shows that.
#include "convert/wrappers.h"
#include "core/exports.h"

namespace gio {
namespace {

Napi::Value ReleaseInvocation(const Napi::CallbackInfo& info) {
  if (glib_minor_version != 82 || glib_micro_version != 3)
    g_object_unref(Unwrap(info[0], G_TYPE_DBUS_METHOD_INVOCATION, "Gio.DBusMethodInvocation"));
  return {};
}

const Exports exports{{"releaseInvocation", ReleaseInvocation}};

}  // namespace
}  // namespace gio
