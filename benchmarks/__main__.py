"""Prints the table that docs/manual/performance.md holds."""

import os
import platform
import statistics
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks import pages, slips, workloads
from benchmarks.processes import Cost, median, run_module, seconds_of_module
from ringbook import load_catalog

RUNS = 5
URL = "https://rings.test/reference/"
Row = tuple[str, str, str]


def _order(work: Path, count: int) -> Path:
    parts = [part.number for part in load_catalog().active_parts()]
    path = work / f"order-{count}.txt"
    path.write_text("\n".join(parts[:: len(parts) // count][:count]), encoding="utf-8")
    return path


def _costs(work: Path) -> dict[str, Cost]:
    build = ("ringbook", "build", "--site-url", URL)
    order = ("ringbook", "bundle", "--site-url", URL, "--parts", _order(work, 3))
    # Each ends with the option that names its output.
    commands = {
        "baseline": ("mkdocs", "build", "--quiet", "-f", workloads.write_baseline(work / "baseline"), "-d"),
        "plain": (*build, "--no-step", "--out"),
        "site": (*build, "--out"),
        "plain.zip": (*order, "--no-step", "--out"),
        "order.zip": (*order, "--out"),
    }
    # Taking them in turn spreads any drift of the machine over all.
    runs = [{name: run_module(*each, work / f"{run}-{name}") for name, each in commands.items()} for run in range(RUNS)]
    return {name: median([run[name] for run in runs]) for name in commands}


def build_rows(work: Path) -> Iterator[Row]:
    costs = _costs(work)
    baseline, baseline_page = costs["baseline"].seconds, (work / "0-baseline/part-000.html").stat().st_size / 1000
    yield "Baseline build", f"{baseline:.1f} s, {baseline_page:.0f} KB a page", ""
    for title, name, limit in (
        ("Cold build without STEP, with its bundle", "plain", "0.7 ×"),
        ("The same with STEP", "site", ""),
        ("Three-part bundle without STEP", "plain.zip", "0.25 ×"),
        ("The same with STEP", "order.zip", ""),
    ):
        seconds, megabytes = costs[name]
        yield title, f"{seconds:.1f} s, {seconds / baseline:.2f} × baseline, {megabytes:.0f} MB", limit
    options = ("--specdata", workloads.write_scaled_specdata(work / "specdata"), "--site-url", URL, "--no-step")
    seconds, megabytes = run_module("ringbook", "build", "--out", work / "scaled", *options)
    result = f"{seconds:.0f} s, {seconds / costs['plain'].seconds:.1f} × ours, {megabytes:.0f} MB"
    yield "Ten times the parts, without STEP", result, "11 ×, 600 MB"
    growth = max(
        (work / "scaled/parts" / page.name).stat().st_size - page.stat().st_size
        for page in (work / "0-plain/parts").iterdir()
    )
    yield "Growth of a part page in that build", f"{growth} bytes", "0"


def page_rows(site: Path) -> Iterator[Row]:
    largest = max((site / "parts").iterdir(), key=pages.gzipped_kilobytes)
    figures = pages.measure(site, largest)
    yield "Largest part page, gzipped", f"{pages.gzipped_kilobytes(largest):.1f} KB", "25 KB"
    yield "That page with all it loads, gzipped", f"{figures.loaded_kilobytes:.0f} KB", "150 KB"
    yield "Its layout shift", f"{figures.layout_shift:.4f}", "0"
    for name, milliseconds in figures.keystroke_milliseconds.items():
        yield f"Slowest keystroke: {name}", f"{milliseconds:.0f} ms", "50 ms"


def command_rows(work: Path) -> Iterator[Row]:
    show = statistics.median(seconds_of_module("ringbook", "show", "MS16631-1125") for _ in range(9))
    yield "`ringbook show`", f"{show:.2f} s", "0.5 s"
    yield "Whole bundle, with STEP", f"{(work / '0-site/ringbook-offline.zip').stat().st_size / 1e6:.1f} MB", "12 MB"
    run_module("ringbook", "bundle", "--out", work / "order.zip", "--parts", _order(work, 10))
    yield "Ten-part bundle", f"{(work / 'order.zip').stat().st_size / 1e6:.2f} MB", "1.5 MB"


def slip_rows() -> Iterator[Row]:
    results = slips.measure()
    fitting = [caught for slip, caught in results.items() if slip.cell.decides_fit]
    for name, caught, least in (("all columns", list(results.values()), 80), ("G, W, T and U", fitting, 90)):
        yield f"Slips caught, {name}", f"{statistics.mean(caught):.1%} of {len(caught)}", f"at least {least}%"


def main() -> None:
    print(f"{os.cpu_count()} cores, {platform.machine()} {platform.system()}, Python {platform.python_version()}\n")
    print("| Measure | Result | Limit |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        for rows in (build_rows(work), page_rows(work / "0-site"), command_rows(work), slip_rows()):
            for row in rows:
                print(f"| {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main()
