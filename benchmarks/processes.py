"""Time and memory of a command in a fresh process."""

import os
import statistics
import subprocess
import sys
import time
from contextlib import suppress
from typing import NamedTuple

import psutil

_SAMPLE_SECONDS = 0.05


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    """The peak of resident memory, summed over the process and its children."""


def run_module(*arguments: object) -> Cost:
    command = [sys.executable, "-m", *map(str, arguments)]
    environment = os.environ | {"NO_MKDOCS_2_WARNING": "true"}
    start, peak = time.perf_counter(), 0
    with psutil.Popen(command, stdout=subprocess.DEVNULL, env=environment) as process:
        while True:
            with suppress(psutil.NoSuchProcess):
                peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))
            with suppress(psutil.TimeoutExpired):
                if status := process.wait(_SAMPLE_SECONDS):
                    raise subprocess.CalledProcessError(status, command)
                return Cost(time.perf_counter() - start, peak / 1e6)


def seconds_of_module(*arguments: str) -> float:
    """For a short command, whose time the sampling of memory would distort."""
    start = time.perf_counter()
    subprocess.run([sys.executable, "-m", *arguments], stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - start


def median(costs: list[Cost]) -> Cost:
    return Cost(statistics.median(each.seconds for each in costs), max(each.megabytes for each in costs))
