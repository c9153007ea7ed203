"""For PyGObject; measure.cts describes the protocol."""

import os
import sys
import time
import traceback


def fail(*error):
    """An exception in a callback would otherwise leave the main loop running."""
    traceback.print_exception(*error)
    os._exit(1)


def measure(works):
    sys.excepthook = fail
    name, warm_up, count, *args = sys.argv[1:]
    operations = works[name](*args)
    if int(warm_up) > 0:
        operations(int(warm_up))

    cpu_before = time.process_time()
    start = time.perf_counter()
    total = operations(int(count))
    print(time.perf_counter() - start, time.process_time() - cpu_before, total)
