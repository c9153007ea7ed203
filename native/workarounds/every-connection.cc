// Gio makes connections that the program never sees, as for a proxy on the session bus, and tells
// nobody. But each goes through GInitable, on some thread, so that function is wrapped.
#include <cstring>
#include <utility>

#include "gio/dbus/dbus-limits.h"

namespace gio {
namespace {

decltype(GInitableIface::init) original;

gboolean Initialise(GInitable* connection, GCancellable* cancellable, GError** error) {
  if (!original(connection, cancellable, error)) return FALSE;
  WatchLimits(G_DBUS_CONNECTION(connection));
  return TRUE;
}

// Compares names, since asking for a GType would register it while GObject holds a lock.
void WrapIfConnection(gpointer, gpointer table) {
  auto* initable = static_cast<GInitableIface*>(table);
  if (!strcmp(g_type_name(initable->g_iface.g_type), "GInitable") &&
      !g_strcmp0(g_type_name(initable->g_iface.g_instance_type), "GDBusConnection"))
    original = std::exchange(initable->init, Initialise);
}

const bool wrapped = [] {
  GType gtype = g_type_from_name("GDBusConnection");
  if (gpointer klass = gtype ? g_type_class_peek(gtype) : nullptr)
    WrapIfConnection(nullptr, g_type_interface_peek(klass, G_TYPE_INITABLE));
  else
    g_type_add_interface_check(nullptr, WrapIfConnection);
  return true;
}();

}  // namespace
}  // namespace gio
