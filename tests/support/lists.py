"""Parts lists in the formats that people save."""

import csv
import io
import zipfile

import odfdo
import xlwt
from openpyxl import Workbook


def delimited(rows, delimiter=",", **options):
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter, **options).writerows(rows)
    return out.getvalue()


def workbook(change=None, **sheets):
    """`change` is given the last worksheet, to merge or style its cells."""
    workbook, out = Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    if change:
        change(sheet)
    workbook.save(out)
    return out.getvalue()


def old_workbook(rows, merges=()):
    workbook, out = xlwt.Workbook(), io.BytesIO()
    sheet = workbook.add_sheet("BOM")
    for line, row in enumerate(rows):
        for column, value in enumerate(row):
            if value != "":
                sheet.write(line, column, value)
    sheet.merged_ranges.extend(merges)
    workbook.save(out)
    return out.getvalue()


def open_document(rows, change=None):
    document, out, table = odfdo.Document("spreadsheet"), io.BytesIO(), odfdo.Table("BOM")
    table.set_values([[None if value == "" else value for value in row] for row in rows])
    if change:
        change(table)
    document.body.clear()
    document.body.append(table)
    document.save(out)
    return out.getvalue()


def web_page(rows):
    cells = ("".join(f"<td>{str(cell).replace('  ', '&nbsp;&nbsp;')}</td>" for cell in row) for row in rows)
    return f"<html><body><table>{''.join(f'<tr>{row}</tr>' for row in cells)}</table></body></html>"


def archive(files):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as opened:
        for name, content in files.items():
            opened.writestr(name, content)
    return out.getvalue()
