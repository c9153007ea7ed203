"""Runs a command for which pidfd_open() does not exist, as before Linux 5.3 and in some sandboxes."""
import ctypes
import errno
import os
import struct
import sys

PR_SET_SECCOMP, PR_SET_NO_NEW_PRIVS, SECCOMP_MODE_FILTER, PIDFD_OPEN = 22, 38, 2, 434
PROGRAM = [
    (0x20, 0, 0, 0),  # Load the number of the system call.
    (0x15, 0, 1, PIDFD_OPEN),
    (0x06, 0, 0, 0x50000 | errno.ENOSYS),
    (0x06, 0, 0, 0x7FFF0000),  # Allow it.
]

code = ctypes.create_string_buffer(b"".join(struct.pack("HBBI", *line) for line in PROGRAM))
header = struct.pack("HP", len(PROGRAM), ctypes.addressof(code))
prctl, zero = ctypes.CDLL(None).prctl, ctypes.c_ulong(0)
if prctl(PR_SET_NO_NEW_PRIVS, ctypes.c_ulong(1), zero, zero, zero) or prctl(
    PR_SET_SECCOMP, ctypes.c_ulong(SECCOMP_MODE_FILTER), header
):
    sys.exit("cannot install a seccomp filter")
os.execv(sys.argv[1], sys.argv[1:])
