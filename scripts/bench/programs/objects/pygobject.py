from gi.repository import Gio, GLib
from measure import measure

action = Gio.SimpleAction.new("work", None)


def call(count):
    total = 0
    for _ in range(count):
        if action.get_enabled():
            total += 1
    return total


def read_property(count):
    total = 0
    for _ in range(count):
        if action.props.enabled:
            total += 1
    return total


def signal(count):
    total = 0

    def on_reply(_operation, result):
        nonlocal total
        total += result

    aborted = Gio.MountOperationResult.ABORTED
    operation = Gio.MountOperation()
    operation.connect("reply", on_reply)
    for _ in range(count):
        operation.reply(aborted)
    return total


def idle(count):
    loop = GLib.MainLoop()
    total = 0

    def on_idle():
        nonlocal total
        total += 1
        if total < count:
            GLib.idle_add(on_idle)
        else:
            loop.quit()
        return False

    GLib.idle_add(on_idle)
    loop.run()
    return total


def new_for_path(count):
    total = 0
    for _ in range(count):
        file = Gio.File.new_for_path("/etc/hostname")
        if file is not None:
            total += 1
    return total if file.get_basename() == "hostname" else 0


measure(
    {
        "call": lambda: call,
        "property": lambda: read_property,
        "signal": lambda: signal,
        "idle": lambda: idle,
        "new-for-path": lambda: new_for_path,
    }
)
