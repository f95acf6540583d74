"""Prints the table that docs/manual/performance.md holds."""

import argparse
import os
import platform
import statistics
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from benchmarks import pages, revisions, typos, workloads
from benchmarks.processes import Command, Cost, median
from ringbook import load_catalog
from ringbook.site.cad_files import cad_is_installed

RUNS = 5
URL = "https://rings.test/reference/"
BUILD = ("ringbook", "build", "--site-url", URL)
Row = tuple[str, str, str]
_SHOWS_A_RUN = 3
_SOME_DESIGN_FAILS = 3
_KEYSTROKE_LIMITS = {"search box": "50 ms", "design check": "50 ms", "selector": "100 ms"}


@dataclass
class Bench:
    work: Path
    groups: list[str]
    runs: int
    revision: str | None

    @cached_property
    def beside(self) -> Path | None:
        return revisions.install(self.revision, self.work / "revision") if self.revision else None

    @cached_property
    def costs(self) -> dict[str, Cost]:
        """Taking the commands in turn spreads any drift of the machine over all."""
        commands = self._commands()
        runs = [
            {name: command.cost(self.work / f"{run}-{name}") for name, command in commands.items()}
            for run in range(self.runs)
        ]
        return {name: median([run[name] for run in runs]) for name in commands}

    @cached_property
    def site(self) -> Path:
        """One with STEP files."""
        if not (site := self.work / "0-site").exists():
            Command((*BUILD, "--out", site)).seconds()
        return site

    def ratio(self, name: str, other: str) -> str:
        return f"{self.costs[name].seconds / self.costs[other].seconds:.2f} ×"

    def _commands(self) -> dict[str, Command]:
        """Those that the chosen groups need. Each ends with the option that names its output."""
        commands = {"plain": Command((*BUILD, "--no-step", "--out"))}
        if self.beside and {"builds", "designs"} & set(self.groups):
            commands["plain-beside"] = commands["plain"]._replace(python_path=self.beside)
        if "builds" in self.groups:
            commands["site"] = Command((*BUILD, "--out"))
            if self.beside:
                commands["site-beside"] = commands["site"]._replace(python_path=self.beside)
            config = workloads.write_baseline(self.work / "baseline")
            order = ("ringbook", "bundle", "--site-url", URL, "--parts", _order(self.work, 3))
            commands["baseline"] = Command(("mkdocs", "build", "--quiet", "-f", config, "-d"))
            commands["plain.zip"] = Command((*order, "--no-step", "--out"))
            commands["order.zip"] = Command((*order, "--out"))
        if "designs" in self.groups:
            design = ("ringbook", "design", "--file", workloads.write_designs(self.work / "designs.csv"), "--out")
            commands["designs.csv"] = Command(design, statuses=(0, _SOME_DESIGN_FAILS))
            with_drawings = (*design, self.work / "drawn.csv", "--drawings")
            commands["drawings"] = commands["designs.csv"]._replace(arguments=with_drawings)
        return commands


def _order(work: Path, count: int) -> Path:
    parts = [part.number for part in load_catalog().active_parts()]
    path = work / f"order-{count}.txt"
    path.write_text("\n".join(parts[:: len(parts) // count][:count]), encoding="utf-8")
    return path


def build_rows(bench: Bench) -> Iterator[Row]:
    costs = bench.costs
    baseline_page = (bench.work / "0-baseline/part-000.html").stat().st_size / 1000
    yield "Baseline build", f"{costs['baseline'].seconds:.1f} s, {baseline_page:.0f} KB a page", ""
    for title, name, limit in (
        ("Cold build without STEP, with its bundle", "plain", "0.7 ×"),
        ("The same with STEP", "site", ""),
        ("Three-part bundle without STEP", "plain.zip", "0.25 ×"),
        ("The same with STEP", "order.zip", ""),
    ):
        seconds, megabytes = costs[name]
        yield title, f"{seconds:.1f} s, {bench.ratio(name, 'baseline')} baseline, {megabytes:.0f} MB", limit
    if bench.beside:
        for title, name in (("Cold build without STEP", "plain"), ("Cold build with STEP", "site")):
            yield _beside_row(bench, title, costs[name].seconds, costs[f"{name}-beside"].seconds)


def _beside_row(bench: Bench, title: str, ours: float, theirs: float) -> Row:
    return f"{title}, beside {bench.revision}", f"{ours:.2f} s against {theirs:.2f} s, {ours / theirs:.2f} ×", "1 ×"


def design_rows(bench: Bench) -> Iterator[Row]:
    for title, name, limit in (
        (f"{workloads.DESIGNS:,} designs from a file", "designs.csv", "1 ×"),
        ("The same with their drawings", "drawings", ""),
    ):
        seconds, megabytes = bench.costs[name]
        ratios = [f"{bench.ratio(name, 'plain')} the cold build without STEP"]
        if bench.beside:
            ratios.append(f"{bench.ratio(name, 'plain-beside')} that of {bench.revision}")
        yield title, f"{seconds:.1f} s, {', '.join(ratios)}, {megabytes:.0f} MB", limit


def scale_rows(bench: Bench) -> Iterator[Row]:
    work, plain = bench.work, bench.costs["plain"].seconds
    specdata = workloads.write_scaled_specdata(work / "specdata")
    seconds, megabytes = Command((*BUILD, "--specdata", specdata, "--no-step", "--out", work / "scaled")).cost()
    result = f"{seconds:.0f} s, {seconds / plain:.1f} × ours, {megabytes:.0f} MB"
    yield "Ten times the parts, without STEP", result, "11 ×, 600 MB"
    growth = max(
        (work / "scaled/parts" / page.name).stat().st_size - page.stat().st_size
        for page in (work / "0-plain/parts").iterdir()
    )
    yield "Growth of a part page in that build", f"{growth} bytes", "0"


def page_rows(bench: Bench) -> Iterator[Row]:
    largest = max((bench.site / "parts").iterdir(), key=pages.gzipped_kilobytes)
    figures = pages.measure(bench.site, largest)
    yield "Largest part page, gzipped", f"{pages.gzipped_kilobytes(largest):.1f} KB", "20 KB"
    yield "That page with all it loads, gzipped", f"{figures.loaded_kilobytes:.0f} KB", "150 KB"
    yield "Its layout shift", f"{figures.layout_shift:.4f}", "0"
    for name, milliseconds in figures.keystroke_milliseconds.items():
        yield f"Slowest keystroke: {name}", f"{milliseconds:.0f} ms", _KEYSTROKE_LIMITS[name]


def command_rows(bench: Bench) -> Iterator[Row]:
    shows = [Command(("ringbook", "show", "MS16631-1125"))]
    if bench.beside:
        shows.append(shows[0]._replace(python_path=bench.beside))
    runs = [[show.seconds() for show in shows] for _ in range(_SHOWS_A_RUN * bench.runs)]
    ours, *theirs = (statistics.median(seconds) for seconds in zip(*runs, strict=True))
    yield "`ringbook show`", f"{ours:.2f} s", "0.5 s"
    if theirs:
        yield _beside_row(bench, "`ringbook show`", ours, theirs[0])


def list_rows(bench: Bench) -> Iterator[Row]:
    for name, path in workloads.write_parts_lists(bench.work).items():
        reads = [Command(("ringbook", "bundle", "--parts", path, "--dry-run"))]
        if bench.beside:
            reads.append(reads[0]._replace(python_path=bench.beside))
        runs = [[read.seconds() for read in reads] for _ in range(bench.runs)]
        ours, *theirs = (statistics.median(seconds) for seconds in zip(*runs, strict=True))
        title = f"A parts list of 20,000 {name}"
        yield _beside_row(bench, title, ours, theirs[0]) if theirs else (title, f"{ours:.2f} s", "")


def bundle_rows(bench: Bench) -> Iterator[Row]:
    yield "Whole bundle, with STEP", f"{(bench.site / 'ringbook-offline.zip').stat().st_size / 1e6:.1f} MB", "12 MB"
    bundle = bench.work / "order.zip"
    Command(("ringbook", "bundle", "--out", bundle, "--parts", _order(bench.work, 10))).seconds()
    yield "Ten-part bundle", f"{bundle.stat().st_size / 1e6:.2f} MB", "1.5 MB"


def typo_rows(bench: Bench) -> Iterator[Row]:
    digits, points = typos.wrong_digits(), typos.misplaced_points()
    for name, caught, limit in (
        ("Wrong digits caught, all values", [*digits.values()], "at least 95%"),
        ("The same in G, W, T and U", [was for typo, was in digits.items() if typo.cell.decides_fit], ""),
        ("The same in values that fill a gap", [was for typo, was in digits.items() if typo.cell.fills_gap], ""),
        ("Misplaced decimal points caught, all values", [*points.values()], "100%"),
        ("The same in values that fill a gap", [was for typo, was in points.items() if typo.cell.fills_gap], "100%"),
        ("True values refused, of those that fill a gap", [*typos.true_values_refused().values()], "0%"),
    ):
        yield name, f"{statistics.mean(caught):.1%} of {len(caught)}", limit


GROUPS: dict[str, Callable[[Bench], Iterator[Row]]] = {
    "builds": build_rows,
    "designs": design_rows,
    "scale": scale_rows,
    "pages": page_rows,
    "commands": command_rows,
    "lists": list_rows,
    "bundles": bundle_rows,
    "typos": typo_rows,
}


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("groups", nargs="*", metavar="GROUP", help=f"any of {', '.join(GROUPS)}; all by default")
    parser.add_argument("--runs", type=int, default=RUNS, metavar="N", help=f"runs of each build; {RUNS} by default")
    parser.add_argument("--beside", metavar="REVISION", help="also time this git revision, in turn with the checkout")
    options = parser.parse_args()
    if unknown := [name for name in options.groups if name not in GROUPS]:
        parser.error(f"there is no group {unknown[0]}; choose from {', '.join(GROUPS)}")
    if options.runs < 1:
        parser.error("--runs must be 1 or more")
    return options


def main() -> None:
    options = _options()
    groups = [name for name in GROUPS if name in options.groups or not options.groups]
    if not cad_is_installed() and {"builds", "bundles"} & set(groups):
        sys.exit("The groups builds and bundles need the CAD library, which is not installed. Name other groups.")
    print(f"{os.cpu_count()} cores, {platform.machine()} {platform.system()}, Python {platform.python_version()}\n")
    print("| Measure | Result | Limit |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), groups, options.runs, options.beside)
        for group in groups:
            for row in GROUPS[group](bench):
                print(f"| {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main()
