from gi.repository import Gio, GLib
from measure import measure

NONE = Gio.FileQueryInfoFlags.NONE
PRIORITY = GLib.PRIORITY_DEFAULT
BATCH = 1000

loop = GLib.MainLoop()


def query_info(path, in_flight):
    file = Gio.File.new_for_path(path)

    def operations(count):
        total, pending = 0, count

        def start():
            nonlocal count
            if count > 0:
                count -= 1
                file.query_info_async("standard::size", NONE, PRIORITY, None, ready)

        def ready(source, result):
            nonlocal total, pending
            total += source.query_info_finish(result).get_size()
            pending -= 1
            if pending == 0:
                loop.quit()
            start()

        for _ in range(int(in_flight)):
            start()
        loop.run()
        return total

    return operations


def load_contents(path):
    file = Gio.File.new_for_path(path)

    def operations(count):
        total = 0
        for _ in range(count):
            _ok, contents, _etag = file.load_contents(None)
            total += len(contents) + contents[-1]
        return total

    return operations


def list_folder(path):
    folder = Gio.File.new_for_path(path)

    def operations(_count):
        total = 0

        def opened(source, result):
            source.enumerate_children_finish(result).next_files_async(BATCH, PRIORITY, None, listed)

        def listed(children, result):
            nonlocal total
            infos = children.next_files_finish(result)
            total += sum(len(info.get_name()) for info in infos)
            if infos:
                children.next_files_async(BATCH, PRIORITY, None, listed)
            else:
                loop.quit()

        folder.enumerate_children_async("standard::name", NONE, PRIORITY, None, opened)
        loop.run()
        return total

    return operations


measure({"query-info": query_info, "load-contents": load_contents, "list": list_folder})
