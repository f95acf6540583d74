"""Plots and DXF files, which are slow to draw. Other processes make them while this one renders pages."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from importlib import import_module

from ringbook.catalog.model import Catalog, Sheet, Size
from ringbook.figures.groove import groove_section
from ringbook.figures.plot_data import charts
from ringbook.site.plot_views import plot_address


def dxf_address(sheet: Sheet, size: Size) -> str:
    return f"dxf/{sheet.name}-{size.nominal:f}.dxf"


@contextmanager
def drawing_files(catalog: Catalog) -> Iterator[Callable[[], dict[str, bytes]]]:
    """Starts the drawing, and gives a function that waits for the files."""
    plots = {plot_address(chart): chart for sheet in catalog.sheets for _, chart in charts(sheet)}
    specimens = {size: part for part in catalog.active_parts() for size in part.sizes}
    sections = {dxf_address(part.sheet, size): groove_section(part, size) for size, part in specimens.items()}
    work: dict[str, Mapping[str, object]] = {"ringbook.figures.plots": plots, "ringbook.figures.dxf": sections}
    with ProcessPoolExecutor(len(work), multiprocessing.get_context("spawn"), _end_with_parent) as pool:
        jobs = [pool.submit(_draw_all, module, subjects) for module, subjects in work.items() if subjects]
        yield lambda: {address: content for job in jobs for address, content in job.result().items()}


def _draw_all(module: str, subjects: Mapping[str, object]) -> dict[str, bytes]:
    draw = import_module(module).draw
    return {address: draw(subject) for address, subject in subjects.items() if subject}


def _end_with_parent() -> None:
    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_DFL)
    threading.Thread(target=wait, daemon=True).start()
