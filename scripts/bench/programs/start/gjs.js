/* global print */
import Gio from 'gi://Gio'

print(Gio.File.new_for_path('/etc/hostname').get_basename())
