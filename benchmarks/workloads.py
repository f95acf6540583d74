"""What is built: the stock Material baseline, and spec data with ten times the parts."""

import shutil
from pathlib import Path

from ringbook import builtin

BASELINE_PAGES = 520
SCALE = 10
_CONFIG = "site_name: Baseline\ntheme:\n  name: material\nplugins:\n  - search\n  - offline\n"


def write_baseline(folder: Path) -> Path:
    """Plain pages of a 13-row table and six short sections, with the default navigation. Returns mkdocs.yml."""
    (folder / "docs").mkdir(parents=True)
    for page in range(BASELINE_PAGES):
        rows = "".join(f"| Dimension {row} | {1 + page / 100 + row / 1000:.3f} | ±.005 |\n" for row in range(13))
        sections = "".join(f"\n## Section {n}\n\nA short paragraph about part {page}, topic {n}.\n" for n in range(6))
        text = f"# Part {page}\n\n| Name | Value | Tolerance |\n|---|---|---|\n{rows}{sections}"
        (folder / "docs" / f"part-{page:03}.md").write_text(text, encoding="utf-8")
    (folder / "mkdocs.yml").write_text(_CONFIG, encoding="utf-8")
    return folder / "mkdocs.yml"


def write_scaled_specdata(folder: Path) -> Path:
    """The built-in sheets, and nine copies of each under made-up names."""
    for sheet in (path for path in builtin.SPECDATA.iterdir() if path.is_dir()):
        shutil.copytree(sheet, folder / sheet.name)
        for letter in "ABCDEFGHI"[: SCALE - 1]:
            name = f"X{letter}{sheet.name[2:]}"
            spec = shutil.copytree(sheet, folder / name) / "sheet.yaml"
            text = spec.read_text(encoding="utf-8")
            spec.write_text(text.replace(f"name: {sheet.name}\n", f"name: {name}\n"), encoding="utf-8")
    return folder
