"""data/SHEET.json and data/SHEET.csv."""

import json

from ringbook.catalog.export import part_json, sheet_csv, sheet_json
from ringbook.catalog.model import Catalog
from ringbook.design.fingerprint import fingerprint


def data_files(catalog: Catalog) -> dict[str, bytes]:
    files = {}
    for sheet in catalog.sheets:
        parts = catalog.parts_of(sheet)
        data = sheet_json(sheet, [part_json(part) | {"fingerprint": fingerprint(part)} for part in parts])
        files[f"data/{sheet.name}.json"] = json.dumps(data, separators=(",", ":")).encode()
        files[f"data/{sheet.name}.csv"] = sheet_csv(parts)
    return files
