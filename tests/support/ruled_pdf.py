"""A made-up official copy of a frozen sheet, as a PDF with ruled and merged cells. It is never a source."""

import io
from itertools import groupby

from pypdf import PdfWriter
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Table

ROWS_TO_A_PAGE = 32
RADII = {
    "MS16631": ["1.000 TO 2.250 = .005", "2.312 AND OVER = .010"],
    "MS3217": [".394 TO 1.000 = .005", "1.062 TO 2.000 = .010"],
}
# These fill MS3217's gaps from size 1.750 up, in keeping with its relations.
GAPS = {
    "D": ["1.610", "1.610", "1.783", "1.783", "1.841"],
    "B": [".290", ".290", ".314", ".314", ".314"],
    "E": ["", "", "", "", ".290"],
    "J": ["", "", ".153", ".153", ".158"],
}


def _value(sheet, size, symbol):
    return size.dimensions[symbol].text or GAPS[symbol][sheet.sizes.index(size) - len(sheet.sizes)]


def _tolerance(sheet, size, symbol):
    """The first of two bands, and each stand-in as if it were right."""
    tolerance = size.dimensions[symbol].tolerance
    text = str(tolerance.bands[0] if tolerance.bands else tolerance.provenance.stand_in.value).replace(" ", "\n")
    runout = size.figures()["FIM"].text or ".004"
    return f"{text}\n{runout} FIM 2/" if symbol == "G" else text


def _page(sheet, sizes, are_rows_ruled):
    columns, style = [], [("FONTSIZE", (0, 0), (-1, -1), 5), ("LEADING", (0, 0), (-1, -1), 5)]
    for symbol, column in sheet.spec.dimensions.columns.items():
        name = f"{'Ø' * ('diameter' in column.name)}{symbol}{' 1/' * (symbol == 'T')}\n{column.name.split()[0].upper()}"
        lower = {"size": "INCH", "size_mm": "MM"}.get(column.role) or {"toleranced": "BASIC"}.get(column.limit, "MAX")
        columns.append(["" if symbol == "mm" else name, lower, *(_value(sheet, size, symbol) for size in sizes)])
        if column.limit == "toleranced":
            at, row, cells = len(columns), 2, []
            for text, run in groupby(_tolerance(sheet, size, symbol) for size in sizes):
                count = len(list(run))
                cells += [text, *[""] * (count - 1)]
                style += [
                    ("SPAN", (at, row), (at, row + count - 1)),
                    ("BOX", (at, row), (at, row + count - 1), 0.4, "black"),
                ]
                row += count
            columns.append(["", "TOL", *cells])
        if column.limit == "toleranced" or symbol == "mm":
            style.append(("SPAN", (len(columns) - 2, 0), (len(columns) - 1, 0)))
    style += [
        ("GRID", (0, 0), (-1, -1 if are_rows_ruled else 1), 0.4, "black"),
        ("BOX", (0, 0), (-1, -1), 0.4, "black"),
    ]
    style += [("LINEBEFORE", (0, 2), (-1, -1), 0.4, "black"), ("VALIGN", (0, 0), (-1, -1), "MIDDLE")]
    style += [(side, (0, 0), (-1, -1), 1) for side in ("LEFTPADDING", "RIGHTPADDING")]
    return Table(list(zip(*columns, strict=True)), colWidths=32, rowHeights=16.4, style=style)


def ruled_pdf(sheet, *, sideways=0, rotate=0, password=None, are_rows_ruled=True):
    """`sideways` turns what is drawn, and `rotate` the page as it is shown."""
    out = io.BytesIO()
    canvas = Canvas(out, pagesize=(800, 800))
    for at, text in enumerate(["MADE-UP TEST COPY", "GROOVE BOTTOM RADII (MAX.)", *RADII[sheet.name]]):
        canvas.drawString(100, 700 - 20 * at, text)
    for start in range(0, len(sheet.sizes), ROWS_TO_A_PAGE):
        canvas.showPage()
        canvas.translate(400, 400)
        canvas.rotate(sideways)
        table = _page(sheet, sheet.sizes[start : start + ROWS_TO_A_PAGE], are_rows_ruled)
        table.wrapOn(canvas, 800, 800)
        table.drawOn(canvas, -380, -300)
        canvas.drawString(-380, 330, "TABLE I. DIMENSIONS.")
    canvas.save()
    writer = PdfWriter(clone_from=io.BytesIO(out.getvalue()))
    for page in writer.pages:
        page.rotate(rotate)
    if password is not None:
        writer.encrypt(password, "the owner's", algorithm="AES-256")
    writer.write(out := io.BytesIO())
    return out.getvalue()
