"""Plots, QR codes, DXF and STEP files, which other processes draw while this one renders pages."""

from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Executor, Future
from contextlib import contextmanager
from itertools import islice
from typing import Any

from ringbook.catalog.model import Part, Size
from ringbook.figures.cad_subjects import groove_drawing
from ringbook.site.cad_files import CadFiles, cad_files
from ringbook.site.page import Site
from ringbook.site.plot_views import plot_address, shown_charts
from ringbook.site.workers import draw_all, workers

_BATCH = 40
Jobs = deque[Future[dict[str, Any]]]


def _cad_files(site: Site) -> Iterator[tuple[Part, CadFiles]]:
    specimens: dict[Size, Part] = {size: part for part in site.catalog.active_parts() for size in part.sizes}
    return ((part, cad_files(part.sheet, size, site.with_step)) for size, part in specimens.items())


def cad_addresses(site: Site) -> list[str]:
    return [address for _, each in _cad_files(site) for address in (each.dxf, each.dxf_mm, each.step) if address]


class Drawing:
    def __init__(self, site: Site, pool: Executor) -> None:
        self._pool, catalog, every = pool, site.catalog, list(_cad_files(site))
        solids = [(each.step, each.solid) for _, each in every if each.step]
        # The two libraries take long to import, so they start at once, and side by side.
        self._files = self._start("step", solids[:_BATCH])
        if any(sheet.formulas.plots for sheet in catalog.sheets):
            pool.submit(draw_all, "plots", {})
        charts = [each for sheet in catalog.sheets for each in shown_charts(catalog, sheet)]
        self._files += self._start("plots", ((plot_address(each), each) for each in charts))
        links = (site.link_to(part) for part in catalog.parts.values() if site.permanent_url)
        self._waiting_codes, self._codes = self._start("qr", ((each, each) for each in links)), dict[str, str]()
        grooves = (
            (address, groove_drawing(part, each.size, metric))
            for part, each in every
            for address, metric in ((each.dxf, False), (each.dxf_mm, True))
            if address
        )
        self._files += self._start("dxf", grooves) + self._start("step", solids[_BATCH:])

    def _start(self, module: str, subjects: Iterable[tuple[str, object]]) -> Jobs:
        waiting, jobs = iter(subjects), Jobs()
        while batch := dict(islice(waiting, _BATCH)):
            jobs.append(self._pool.submit(draw_all, module, batch))
        return jobs

    def qr_code(self, link: str) -> str:
        while link not in self._codes:
            self._codes |= self._waiting_codes.popleft().result()
        return self._codes.pop(link)

    def files(self) -> Iterator[tuple[str, bytes]]:
        """Waits for them, always in one order."""
        while self._files:
            yield from self._files.popleft().result().items()


@contextmanager
def drawing(site: Site) -> Iterator[Drawing]:
    with workers(1 + site.with_step) as pool:
        yield Drawing(site, pool)
