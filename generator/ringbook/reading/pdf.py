"""The text layer of a PDF."""

import io
import logging
from pathlib import Path
from typing import Literal

from ringbook.problems import InputError, Place

MAX_PAGES = 100


def is_pdf(data: bytes) -> bool:
    return b"%PDF-" in data[:1024]


def page_texts(data: bytes, path: Path, mode: Literal["plain", "layout"]) -> list[str]:
    """`plain` is the order in which the file draws its text, and `layout` that in which it lies on the page."""
    from pypdf import PdfReader  # slow to import

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # It remarks on every flaw that it gets past.
    try:
        reader = PdfReader(io.BytesIO(data))
        if reader.is_encrypted and not reader.decrypt(""):
            raise InputError.at(Place(path), "is a PDF that needs a password; save a copy without one")
        if len(reader.pages) > MAX_PAGES:
            raise InputError.at(Place(path), f"has more than the limit of {MAX_PAGES} pages")
        return [page.extract_text(extraction_mode=mode) if "/Contents" in page else "" for page in reader.pages]
    except InputError:
        raise
    except Exception as error:  # A damaged PDF can fail in any layer.
        raise InputError.at(Place(path), f"is not a readable PDF: {error}") from None
