"""A PyGObject service: the other end for node-gio's client."""
import os

from gi.repository import Gio, GLib

NAME = "org.example.Test"
XML = f"""<node><interface name="{NAME}">
  <method name="Describe"><arg type="t"/><arg type="a{{sv}}"/><arg type="s" direction="out"/></method>
  <method name="Limits"><arg type="x" direction="out"/><arg type="t" direction="out"/></method>
  <method name="Shout"><arg type="h"/><arg type="h" direction="out"/></method>
  <method name="Fail"/>
  <property name="Title" type="s" access="readwrite"/>
  <signal name="Retitled"><arg type="s"/></signal>
</interface></node>"""

state = {"Title": GLib.Variant("s", "first")}


def on_call(bus, sender, path, interface, method, body, invocation):
    if method == "Describe":
        invocation.return_value(GLib.Variant("(s)", (body.print_(True),)))
    elif method == "Limits":
        invocation.return_value(GLib.Variant("(xt)", (-(2**63), 2**64 - 1)))
    elif method == "Shout":
        given = invocation.get_message().get_unix_fd_list().peek_fds()[body[0]]
        reader, writer = os.pipe()
        os.write(writer, os.read(given, 100).upper())
        os.close(writer)
        invocation.return_value_with_unix_fd_list(
            GLib.Variant("(h)", (0,)), Gio.UnixFDList.new_from_array([reader])
        )
    else:
        invocation.return_dbus_error("org.example.Error.Python", "Not today")


def on_get(bus, sender, path, interface, name):
    return state[name]


def on_set(bus, sender, path, interface, name, value):
    state[name] = value
    bus.emit_signal(None, path, interface, "Retitled", GLib.Variant.new_tuple(value))
    return True


session = Gio.bus_get_sync(Gio.BusType.SESSION)
info = Gio.DBusNodeInfo.new_for_xml(XML).interfaces[0]
session.register_object("/org/example/Test", info, on_call, on_get, on_set)
Gio.bus_own_name_on_connection(session, NAME, 0, lambda *_: print("ready", flush=True), None)
GLib.MainLoop().run()
