import re

from tests.support.commands import ROOT

PACKAGE = ROOT / "generator/ringbook"
LAYERS = [
    "problems", "builtin", "output", "reading", "formulas", "catalog", "design", "comparing", "drawings", "site",
    "parts_list", "offline", "mkdocs", "api", "terminal", "cli", "__init__", "__main__",
]  # fmt: skip


def test_imports_point_one_way():
    for path in PACKAGE.rglob("*.py"):
        own = path.relative_to(PACKAGE).parts[0].removesuffix(".py")
        imported = re.findall(r"from ringbook(?:\.| import )(\w+)", path.read_text(encoding="utf-8"))
        assert [name for name in imported if LAYERS.index(name) > LAYERS.index(own)] == [], path


def test_no_sheet_is_named_in_the_generator():
    sources = [path for path in PACKAGE.rglob("*") if path.suffix in (".py", ".js", ".html", ".css")]
    assert [path.name for path in sources if re.search("16631|3217", path.read_text(encoding="utf-8"))] == []
