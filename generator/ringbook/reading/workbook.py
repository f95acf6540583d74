"""An XLSX workbook as rows of clean cells."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ringbook.problems import InputError, Place
from ringbook.reading.delimited import Row, clean

MAX_UNPACKED_BYTES = 30_000_000
_LAST_ROW_IN_EXCEL = 1_048_576


def is_workbook(data: bytes, path: Path) -> bool:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError.at(Place(path), "is an old or password-protected Excel file; save it as plain XLSX or CSV")
    return data.startswith(b"PK\x03\x04")


def worksheets(data: bytes, path: Path) -> Iterator[tuple[str, Iterator[Row]]]:
    """The name and rows of each visible worksheet. A formula gives the value that was saved with it."""
    from openpyxl import load_workbook  # slow to import

    with _as_input_error(path):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise InputError.at(Place(path), f"unpacks to more than the limit of {MAX_UNPACKED_BYTES // 10**6} MB")
        workbook = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    for sheet in workbook.worksheets:
        if sheet.sheet_state == "visible":
            yield sheet.title, _rows(sheet, path)


def _rows(sheet: Any, path: Path) -> Iterator[Row]:
    # Exporters often declare a wrong extent, which would cut the list short.
    sheet.reset_dimensions()
    with _as_input_error(path):
        for line, values in enumerate(sheet.iter_rows(values_only=True), 1):
            if line > _LAST_ROW_IN_EXCEL:
                raise ValueError("it numbers a row past the last that Excel has")
            row = Row(line, [_text(value) for value in values])
            if any(row.cells):
                yield row


def _text(value: object) -> str:
    if isinstance(value, float):
        # Four decimals, so that the point cannot be mistaken for a thousands separator.
        return str(int(value)) if value.is_integer() else f"{value:.4f}"
    return "" if value is None else clean(str(value))


@contextmanager
def _as_input_error(path: Path) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # openpyxl remarks on styles and extensions that we never read
            yield
    except InputError:
        raise
    except Exception as error:  # A damaged workbook can fail in any layer: zip, XML or openpyxl.
        raise InputError.at(Place(path), f"is not a readable XLSX workbook: {error}") from None
