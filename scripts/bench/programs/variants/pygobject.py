from itertools import cycle

from gi.repository import GLib
from measure import measure

Variant = GLib.Variant
MAKERS = [Variant.new_int32, Variant.new_string, Variant.new_boolean, Variant.new_double]


def plain_of(entries):
    return {f"key{i}": [i, f"value{i}", True, i + 0.5][i % 4] for i in range(int(entries))}


def box(plain):
    return {key: make(value) for (key, value), make in zip(plain.items(), cycle(MAKERS))}


def pack(plain):
    return Variant("a{sv}", box(plain))


def repeat(operation, is_right):
    def operations(count):
        for _ in range(count):
            last = operation()
        return count if is_right(last) else 0

    return operations


def unpacking(entries):
    plain = plain_of(entries)
    return repeat(pack(plain).unpack, lambda last: last == plain)


def packing(entries):
    plain = plain_of(entries)
    boxed = box(plain)
    return repeat(lambda: Variant("a{sv}", boxed), lambda last: last.unpack() == plain)


def building(entries):
    plain = plain_of(entries)
    return repeat(lambda: pack(plain), lambda last: last.unpack() == plain)


measure({"unpack": unpacking, "pack": packing, "build": building})
