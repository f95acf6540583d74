"""Other processes, which end when this one does."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterator, Mapping
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from importlib import import_module
from typing import Any

from ringbook.problems import RingbookError


@contextmanager
def workers(count: int) -> Iterator[ProcessPoolExecutor]:
    # A fork need import nothing again, but is safe only on Linux and with no other thread running.
    method = "fork" if sys.platform == "linux" and threading.active_count() == 1 else "spawn"
    pool = ProcessPoolExecutor(count, multiprocessing.get_context(method), _start)
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


def draw_all(module: str, subjects: Mapping[str, object]) -> dict[str, Any]:
    """`module` is one of ringbook.figures that has a function `draw`."""
    try:
        draw = import_module(f"ringbook.figures.{module}").draw
    except ImportError as error:
        if module != "step":
            raise
        lacking = "the system's OpenGL library (libgl1)" if "libGL" in str(error) else "ringbook[cad] again"
        raise RingbookError(f"OpenCascade does not load ({error}); install {lacking}, or give --no-step") from None
    return {address: draw(subject) for address, subject in subjects.items()}


def _start() -> None:
    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    gc.freeze()
    gc.set_threshold(100_000)
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.SIG_DFL)
    threading.Thread(target=end_with_parent, daemon=True).start()
