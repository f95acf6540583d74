"""ES modules joined into one classic script, because a page opened from a file cannot import.

Only what our modules use is understood: named imports from relative paths, and `export` before a declaration.
"""

import re
from pathlib import Path

_IMPORT = re.compile(r'^import \{([\w\s,]*)\} from "(\.[\w./-]+)";\n', re.MULTILINE)
_EXPORT = re.compile(r"^export (?=(?:const|function|class) (\w+))", re.MULTILINE)
_NOT_UNDERSTOOD = re.compile(r"^(?:import|export)\b.*", re.MULTILINE)
_COMMENT = re.compile(r"^ *(?://.*|/\*\*(?:[^*]|\*(?!/))*\*/)\n", re.MULTILINE)


def link(root: Path, *entries: str) -> str:
    """Each module runs once, after those that it imports, in a scope of its own."""
    linked: dict[str, str] = {}

    def add(path: Path, importers: tuple[str, ...]) -> str:
        name = path.resolve().relative_to(root.resolve()).as_posix()
        if name in importers:
            raise ValueError(f"modules import each other: {' -> '.join([*importers, name])}")
        if name not in linked:

            def bind(found: re.Match[str]) -> str:
                return f'const {{{found[1]}}} = modules["{add(path.parent / found[2], (*importers, name))}"];\n'

            source = _COMMENT.sub("", path.read_text(encoding="utf-8"))
            renamed = re.search(r"^import \{[^}]* as .*", source, re.MULTILINE)
            body = _EXPORT.sub("", _IMPORT.sub(bind, source))
            if stray := renamed or _NOT_UNDERSTOOD.search(body):
                raise ValueError(f"{name}: cannot link {stray[0]!r}")
            exports = ", ".join(_EXPORT.findall(source))
            linked[name] = f'modules["{name}"] = (() => {{\n{body}return {{ {exports} }};\n}})();\n'
        return name

    for entry in entries:
        add(root / entry, ())
    return f'(() => {{\n"use strict";\nconst modules = {{}};\n{"".join(linked.values())}}})();\n'
