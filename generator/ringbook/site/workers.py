"""Other processes that share the making of a site, and end when this one does."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import contextmanager
from itertools import takewhile
from multiprocessing.reduction import ForkingPickler
from multiprocessing.synchronize import Event
from types import MappingProxyType
from typing import Any, TypeVar

from ringbook.site.page import Site

Made = TypeVar("Made")
Task = Callable[[Site], Made]
"""It must pickle, as a module's function or a `partial` of one does."""
_MOST_QUEUED = 3
_site: Site
_ending: Event


def _read_only(mapping: dict[Any, Any]) -> Mapping[Any, Any]:
    return MappingProxyType(mapping)


# A worker that is spawned gets the site by pickle, which does not know the catalog's read-only mappings.
ForkingPickler.register(MappingProxyType, lambda mapping: (_read_only, (dict(mapping),)))


class Workers:
    def __init__(self, site: Site, pool: ProcessPoolExecutor, count: int) -> None:
        self._site, self._pool, self._count = site, pool, count
        self._started: list[Future[Any]] = []

    def start(self, task: Task[Made]) -> Future[Made]:
        """For a long task, which keeps one worker to itself."""
        self._started.append(future := self._pool.submit(_run, task))
        return future

    def share(self, tasks: Iterable[Task[Made]]) -> Iterator[Made]:
        """The results in order. This process does each task that no worker is free for."""
        results: deque[Future[Made]] = deque()
        for task in tasks:
            if _unfinished(self._started) < self._count and _unfinished(results) < _MOST_QUEUED:
                results.append(self._pool.submit(_run, task))
            else:
                results.append(Future())
                results[-1].set_result(task(self._site))
            while results and results[0].done():
                yield results.popleft().result()
        while results:
            yield results.popleft().result()


def _unfinished(futures: Iterable[Future[Any]]) -> int:
    return sum(not future.done() for future in futures)


@contextmanager
def workers(site: Site) -> Iterator[Workers]:
    # A fork need import nothing again, but is safe only on Linux and with no other thread running.
    method = "fork" if sys.platform == "linux" and threading.active_count() == 1 else "spawn"
    context, count = multiprocessing.get_context(method), 1 + site.with_step
    ending = context.Event()
    pool = ProcessPoolExecutor(count, context, _begin, (site, ending))
    try:
        yield Workers(site, pool, count)
    finally:
        ending.set()
        pool.shutdown(cancel_futures=True)


def while_wanted(items: Iterable[Made]) -> Iterator[Made]:
    """Lets a worker's long task end early once the build has failed."""
    return takewhile(lambda _: not _ending.is_set(), items)


def _run(task: Task[Made]) -> Made:
    return task(_site)


def _begin(site: Site, ending: Event) -> None:
    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    global _site, _ending
    _site, _ending = site, ending
    gc.freeze()
    gc.set_threshold(100_000)
    # Ctrl-C reaches every process. A worker that died while it sent a result would leave its parent waiting.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=end_with_parent, daemon=True).start()
