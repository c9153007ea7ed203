from gi.repository import Gio, GLib
from measure import measure

NAME = "org.example.Bench"

loop = GLib.MainLoop()


def connect(address):
    flags = Gio.DBusConnectionFlags
    bus = Gio.DBusConnection.new_for_address_sync(
        address, flags.AUTHENTICATION_CLIENT | flags.MESSAGE_BUS_CONNECTION, None, None
    )
    return Gio.DBusProxy.new_sync(bus, 0, None, NAME, "/bench", NAME, None)


def start(proxy, method, value, ready):
    proxy.call(method, GLib.Variant("(i)", (value,)), 0, -1, None, ready)


def call(address, value):
    proxy = connect(address)

    def operations(count):
        total = 0

        def on_reply(source, result):
            nonlocal total, count
            total += source.call_finish(result).unpack()[0]
            count -= 1
            if count > 0:
                start(proxy, "Echo", int(value), on_reply)
            else:
                loop.quit()

        start(proxy, "Echo", int(value), on_reply)
        loop.run()
        return total

    return operations


def signals(address, number):
    proxy = connect(address)
    total = 0

    def on_signal(_proxy, _sender, name, body):
        nonlocal total
        if name == "Tick":
            total += body.unpack()[0]

    def operations(_count):
        nonlocal total
        total = 0
        # The reply comes after the last signal.
        start(proxy, "Emit", int(number), lambda _source, _result: loop.quit())
        loop.run()
        return total

    proxy.connect("g-signal", on_signal)
    return operations


measure({"call": call, "signals": signals})
