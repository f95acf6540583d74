"""A built site as one archive. The same files always give the same bytes."""

import hashlib
import json
import os
import re
import time
import zipfile
from pathlib import Path

from ringbook.bundle.manifest import MANIFEST, manifest
from ringbook.output import files_under
from ringbook.problems import RingbookError
from ringbook.site.page import COVER, DOWNLOAD, Site

ENTRY_PAGE = "START-HERE.html"
_HOSTED_FILES = ("404.html", "sitemap.xml", "sitemap.xml.gz", DOWNLOAD)
_HOSTED_PASSAGE = re.compile(rb"<!--hosted-->.*?<!--/hosted-->", re.DOTALL)
_EARLIEST, _LATEST = 315_532_800, 4_354_819_198  # A zip entry's date runs from 1980 to 2107.
_UNIX, _READABLE_FILE = 3, 0o100644 << 16


def entry_time() -> tuple[int, int, int, int, int, int]:
    text = os.environ.get("SOURCE_DATE_EPOCH", "0")
    if not re.fullmatch("[0-9]{1,10}", text):
        raise RingbookError(f"SOURCE_DATE_EPOCH must be a whole number of seconds since 1970, not {text!r}")
    return time.gmtime(min(max(int(text), _EARLIEST), _LATEST))[:6]


def write_archive(site: Site, built: Path, archive: Path) -> None:
    names = [name for name in files_under(built) if name not in _HOSTED_FILES and not name.startswith(".")]
    hashes, moment = {}, entry_time()
    with zipfile.ZipFile(archive, "w") as out:

        def add(name: str, content: bytes) -> None:
            entry = zipfile.ZipInfo(name, moment)
            entry.create_system, entry.external_attr = _UNIX, _READABLE_FILE
            out.writestr(entry, content, zipfile.ZIP_DEFLATED)
            hashes[name] = hashlib.sha256(content).hexdigest()

        cover = _HOSTED_PASSAGE.sub(b"", (built / COVER).read_bytes())
        add(ENTRY_PAGE, cover)
        for name in names:
            add(name, cover if name == COVER else (built / name).read_bytes())
        add(MANIFEST, json.dumps(manifest(site, dict(hashes)), indent=1).encode())
