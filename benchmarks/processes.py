"""Time and memory of a command in a fresh process."""

import os
import statistics
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil

_SAMPLE_SECONDS = 0.05


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    """The peak of resident memory, summed over the process and its children."""


class Command(NamedTuple):
    """What follows `python -m`."""

    arguments: tuple[object, ...]
    python_path: Path | None = None
    """Where another revision is installed."""
    statuses: tuple[int, ...] = (0,)
    """The exit statuses that are no failure."""

    def cost(self, *more: object) -> Cost:
        start, peak = time.perf_counter(), 0
        with self._start(*more) as process:
            while True:
                with suppress(psutil.NoSuchProcess):
                    family = (process, *process.children(recursive=True))
                    peak = max(peak, sum(member.memory_info().rss for member in family))
                with suppress(psutil.TimeoutExpired):
                    self._check(process.wait(_SAMPLE_SECONDS) or 0)
                    return Cost(time.perf_counter() - start, peak / 1e6)

    def seconds(self) -> float:
        """For a short command, whose time the sampling of memory would distort."""
        start = time.perf_counter()
        with self._start() as process:
            self._check(process.wait() or 0)
        return time.perf_counter() - start

    def _start(self, *more: object) -> psutil.Popen:
        environment = os.environ | {"NO_MKDOCS_2_WARNING": "true", "RINGBOOK_NO_STEP": "0"}
        if self.python_path:
            environment["PYTHONPATH"] = str(self.python_path)
        command = [sys.executable, "-m", *map(str, (*self.arguments, *more))]
        return psutil.Popen(command, stdout=subprocess.DEVNULL, env=environment)

    def _check(self, status: int) -> None:
        if status not in self.statuses:
            raise subprocess.CalledProcessError(status, list(map(str, self.arguments)))


def median(costs: list[Cost]) -> Cost:
    return Cost(statistics.median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))
