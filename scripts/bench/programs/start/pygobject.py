from gi.repository import Gio

print(Gio.File.new_for_path("/etc/hostname").get_basename())
