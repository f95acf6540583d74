"""Reading built pages."""

import copy
import posixpath
from urllib.parse import unquote, urlsplit

from lxml import html


def parse(path):
    return html.fromstring(path.read_text(encoding="utf-8"))


def text_of(element):
    return " ".join(element.text_content().split())


def seen(element, units="ip"):
    """Its text, less what styles hide from a reader who has chosen these units."""
    clone, hidden = copy.deepcopy(element), "si" if units == "ip" else "ip"
    for node in clone.xpath(f".//*[contains(concat(' ', @class, ' '), ' {hidden} ')]"):
        node.drop_tree()
    return text_of(clone)


def dead_links(root):
    """Every local link, image, script or anchor under `root` that leads nowhere."""
    names = {path.relative_to(root).as_posix() for path in root.rglob("*") if path.is_file()}
    ids, links = {}, set()
    for name in names - {"404.html"}:
        if name.endswith(".html"):
            page = parse(root / name)
            found = page.xpath("//@id")
            assert len(found) == len(set(found)), f"{name} repeats an id"
            ids[name] = set(found)
            links |= {(name, str(link)) for link in page.xpath("//@href | //@src | //form/@action")}
    dead = []
    for name, link in links:
        parts = urlsplit(link)
        target = (
            posixpath.normpath(posixpath.join(posixpath.dirname(name), unquote(parts.path))) if parts.path else name
        )
        if not parts.scheme and (target not in names or (parts.fragment and parts.fragment not in ids[target])):
            dead.append((name, link))
    assert links
    return sorted(dead)
