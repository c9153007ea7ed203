// Usage: service ADDRESS. Prints a line once it owns its name.
#include <gio/gio.h>

static const char XML[] =
    "<node><interface name='org.example.Bench'>"
    "<method name='Echo'><arg type='i' direction='in'/><arg type='i' direction='out'/></method>"
    "<method name='Emit'><arg type='i' direction='in'/></method>"
    "<signal name='Tick'><arg type='i'/></signal>"
    "</interface></node>";

static void on_call(GDBusConnection* bus, const char* sender, const char* path,
                    const char* interface, const char* method, GVariant* args,
                    GDBusMethodInvocation* invocation, gpointer data) {
  if (g_str_equal(method, "Echo")) {
    g_dbus_method_invocation_return_value(invocation, args);
    return;
  }
  int count;
  g_variant_get(args, "(i)", &count);
  while (count-- > 0)
    g_dbus_connection_emit_signal(bus, NULL, path, interface, "Tick", g_variant_new("(i)", 1),
                                  NULL);
  g_dbus_method_invocation_return_value(invocation, NULL);
}

static void on_name(GDBusConnection* bus, const char* name, gpointer data) {
  g_print("%s\n", name);
}

int main(int argc, char** argv) {
  static const GDBusInterfaceVTable vtable = {on_call};
  GDBusConnection* bus =
      g_dbus_connection_new_for_address_sync(argv[1],
                                             G_DBUS_CONNECTION_FLAGS_AUTHENTICATION_CLIENT |
                                                 G_DBUS_CONNECTION_FLAGS_MESSAGE_BUS_CONNECTION,
                                             NULL, NULL, NULL);
  GDBusNodeInfo* node = g_dbus_node_info_new_for_xml(XML, NULL);
  g_dbus_connection_register_object(bus, "/bench", node->interfaces[0], &vtable, NULL, NULL, NULL);
  g_bus_own_name_on_connection(bus, "org.example.Bench", 0, on_name, NULL, NULL, NULL);
  for (;;) g_main_context_iteration(NULL, TRUE);
}
