"""Prints the table that docs/manual/performance.md holds."""

import os
import platform
import statistics
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks import pages, slips, workloads
from benchmarks.processes import median, run_module, seconds_of_module
from ringbook import load_catalog

RUNS = 3
URL = "https://rings.test/reference/"
Row = tuple[str, str, str]


def build_rows(work: Path) -> Iterator[Row]:
    config = workloads.write_baseline(work / "baseline")
    # Alternating the two spreads any drift of the machine over both.
    pairs = [
        (
            run_module("mkdocs", "build", "--quiet", "-f", config, "-d", work / f"baseline-{run}"),
            run_module("ringbook", "build", "--out", work / f"site-{run}", "--site-url", URL),
        )
        for run in range(RUNS)
    ]
    baseline, ours = (median(list(costs)) for costs in zip(*pairs, strict=True))
    baseline_page = (work / "baseline-0/part-000.html").stat().st_size / 1000
    yield "Baseline build", f"{baseline.seconds:.1f} s, {baseline_page:.0f} KB a page", ""
    yield (
        "Cold build, with the bundle",
        f"{ours.seconds:.1f} s, {ours.seconds / baseline.seconds:.2f} × baseline",
        "2 ×",
    )
    yield "Peak memory of the build", f"{ours.megabytes:.0f} MB", "500 MB"
    specdata = workloads.write_scaled_specdata(work / "specdata")
    scaled = run_module("ringbook", "build", "--out", work / "scaled", "--specdata", specdata, "--site-url", URL)
    result = f"{scaled.seconds:.0f} s, {scaled.seconds / ours.seconds:.1f} × ours, {scaled.megabytes:.0f} MB"
    yield "Build with ten times the parts", result, "11 ×"
    growth = max(
        (work / "scaled/parts" / page.name).stat().st_size - page.stat().st_size
        for page in (work / "site-0/parts").iterdir()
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
    yield "Whole bundle", f"{(work / 'site-0/ringbook-offline.zip').stat().st_size / 1e6:.1f} MB", "15 MB"
    parts = [part.number for part in load_catalog().active_parts()]
    (work / "order.txt").write_text("\n".join(parts[:: len(parts) // 10][:10]), encoding="utf-8")
    run_module("ringbook", "bundle", "--out", work / "order.zip", "--parts", work / "order.txt")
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
        for rows in (build_rows(work), page_rows(work / "site-0"), command_rows(work), slip_rows()):
            for row in rows:
                print(f"| {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main()
