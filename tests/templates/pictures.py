"""Makes the manual's pictures: `python -m tests.templates.pictures`, from the repository's root.

The sheets are filled in and printed by LibreOffice, and cut by pdftoppm. The sketches are set by Typst.
"""

import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import typst

from tests.hosts.libreoffice import LibreOffice
from tests.templates import jobs
from xlconfine.commands.templates import workbook
from xlconfine.member.column import Column
from xlconfine.render.xlsx.style import BLUE, GREY, NAVY, ORANGE
from xlconfine.section.drawing import drawing_of

IMAGES = Path(__file__).parents[2] / "docs" / "images"
DOTS = 120  # to the inch
TIES = {"S1": 2, "S2": 3, "S3": 3, "S4a": 4, "S4b": 4, "S5": 4}  # the bars on each face


def cut(book, folder, *pictures, width=7.57):
    """Each picture is a name, a page, and its top and bottom in inches."""
    book.save(folder / "print.pdf")
    for name, page, top, bottom in pictures:
        crop = {"-x": 0.35, "-y": top, "-W": width, "-H": bottom - top}
        options = [part for option, inches in crop.items() for part in (option, str(round(inches * DOTS)))]
        pages = ["-f", str(page), "-l", str(page), "-singlefile", "-png", "-r", str(DOTS)]
        subprocess.run(["pdftoppm", *pages, *options, folder / "print.pdf", IMAGES / name], check=True)


def sheets(calc, folder):
    def blank(name, system="SI"):
        (folder / f"{name}.xlsx").write_bytes(workbook(name, system))
        return calc.open(folder / f"{name}.xlsx")

    with blank("retrofit-check") as book:
        jobs.title_block(book)
        jobs.added_storey(book)
        book.set("plies", 2)
        pages = ("retrofit-check", 1, 0.35, 9.55), ("retrofit-checks", 2, 1, 9.8), ("retrofit-working", 3, 1, 11.15)
        cut(book, folder, *pages)
    with blank("retrofit-check", "US") as book:
        jobs.title_block(book)
        jobs.round_column(book)
        book.set("plies", 3)
        cut(book, folder, ("round-column", 1, 0.35, 9.55))
    with blank("schedule") as book:
        jobs.title_block(book)
        cut(book, folder, ("schedule", 1, 0.35, 7.4))
        cut(book, folder, ("schedule-list", 2, 0.95, 4.6), width=11)
    with blank("section") as book:
        jobs.title_block(book)
        jobs.hollow_pier(book)
        cut(book, folder, ("section", 1, 0.35, 9.2), ("section-curves", 2, 1, 7.1))
    with blank("seismic") as book:
        jobs.title_block(book)
        cut(book, folder, ("seismic", 2, 0.35, 8.9))
    with blank("audit") as book:
        jobs.title_block(book)
        jobs.bending_audit(book)
        cut(book, folder, ("audit", 1, 0.35, 3.15), ("audit-findings", 3, 1, 7))


def report(calc, folder):
    """The first sheet of the report on the example of retrofit-check."""
    (folder / "blank.xlsx").write_bytes(workbook("retrofit-check"))
    with calc.open(folder / "blank.xlsx") as book:
        jobs.title_block(book)
        book.save(folder / "C3.xlsx")
    subprocess.run(
        [sys.executable, "-m", "xlconfine", "report", folder / "C3.xlsx", "-o", folder / "C3.pdf"], check=True
    )
    subprocess.run(["pdftoppm", "-singlefile", "-png", "-r", "110", folder / "C3.pdf", IMAGES / "report"], check=True)


def to_confirm(folder):
    """The top of a report whose loads have no unit."""
    files = Path(__file__).parents[1] / "building" / "files"
    inputs = [files / "one.csv", "--loads", files / "05a_as_told.csv"]
    subprocess.run([sys.executable, "-m", "xlconfine", "report", *inputs, "-o", folder / "C1.pdf"], check=True)
    crop = ["-x", "60", "-y", "130", "-W", "880", "-H", "145"]
    subprocess.run(
        ["pdftoppm", "-singlefile", "-png", "-r", str(DOTS), *crop, folder / "C1.pdf", IMAGES / "to-confirm"],
        check=True,
    )


def _at(point, scale, size):
    return f"({size / 2 + point[0] * scale:.2f}pt, {size / 2 - point[1] * scale:.2f}pt)"


def _put(point, scale, size, content):
    """Centred on a point."""
    shift = f"dx: {point[0] * scale:.2f}pt, dy: {-point[1] * scale:.2f}pt"
    return f"#place(center + horizon, {shift})[{content}]"


def _line(path, scale, size, stroke, fill="none"):
    moves = (f"curve.{'line' if at else 'move'}({_at(point, scale, size)})" for at, point in enumerate(path))
    return f"#place(curve(stroke: {stroke}, fill: {fill}, {', '.join(moves)}))"


def _section(fields, scale, size):
    drawing = drawing_of(Column.of({name: one if isinstance(one, str) else float(one) for name, one in fields.items()}))
    parts = [_line(drawing.concrete, scale, size, f'1pt + rgb("{GREY}")', 'rgb("#F2F4F7")')]
    colours = (BLUE, ORANGE, "#2E7D4F")
    parts += [_line(tie, scale, size, f'1.3pt + rgb("{colours[min(at, 2)]}")') for at, tie in enumerate(drawing.ties)]
    return parts + [_put(bar, scale, size, f'#circle(radius: 3pt, fill: rgb("{NAVY}"))') for bar in drawing.bars]


def _arrow(start, end, scale, size, colour=NAVY):
    (x, y), (across, up) = end, (end[0] - start[0], end[1] - start[1])
    across, up = (18 * part / abs(across + up) for part in (across, up))
    head = [(x - across - up / 3, y - up - across / 3), end, (x - across + up / 3, y - up + across / 3)]
    return [_line(path, scale, size, f'1pt + rgb("{colour}")') for path in ([start, end], head)]


def _set(name, body):
    page = '#set page(width: auto, height: auto, margin: 10pt)\n#set text(font: "Liberation Sans", size: 10pt)\n'
    (IMAGES / f"{name}.png").write_bytes(typst.compile((page + body).encode(), format="png", ppi=DOTS))


def sketches():
    tied = {"fco": 25, "cover": 30, "tie_dia": 8, "tie_spacing": 100, "bar_dia": 20}
    square = tied | {"b": 400, "h": 400}
    layouts = {name: square | {"bars_b": bars, "bars_h": bars} for name, bars in TIES.items()}
    layouts |= {"R": tied | {"b": 280, "h": 400, "bars_b": 2, "bars_h": 2}, "C": tied | {"D": 400, "bars": 8}}
    boxes = (
        f"[#box(width: 110pt, height: 110pt)[{''.join(_section(fields | {'tie_layout': name}, 0.26, 110))}]\\ *{name}*]"
        for name, fields in layouts.items()
    )
    _set("tie-layouts", f"#grid(columns: 4, gutter: 12pt, align: center, {', '.join(boxes)})")

    frame = 0.36, 330
    parts = _section(tied | {"b": 300, "h": 460, "corner_radius": 30, "bars_b": 3, "bars_h": 4}, *frame)
    parts += _arrow((0, 0), (250, 0), *frame) + _arrow((0, 0), (0, 320), *frame)
    parts += [_line(path, *frame, "0.6pt") for path in ([(-150, -270), (150, -270)], [(-190, -230), (-190, 230)])]
    words = {
        (275, 0): "*x*",
        (0, 345): "*y*",
        (0, -305): "b, with bars_b = 3",
        (-225, 0): "#rotate(-90deg)[h, with bars_h = 4]",
    }
    parts += [_put(point, *frame, label) for point, label in words.items()]
    key = [
        "*N* is positive in compression.",
        "*Mx* bends in the plane of h. A positive one \\ compresses the face at +y.",
        "*My* bends in the plane of b. A positive one \\ compresses the face at +x.",
        "*Vy* acts along h, with Mx. *Vx* acts along b.",
        "*rotation* goes with Mx, and *rotation_y* with My.",
        "*cover* is to the outside of the ties.",
    ]
    sketch = f"box(width: 330pt, height: 330pt)[{''.join(parts)}]"
    framed = f"box(inset: (x: -55pt, top: -30pt, bottom: -42pt), {sketch})"
    _set("axes", f"#grid(columns: 2, gutter: 16pt, align: horizon, {framed}, [{(chr(10) * 2).join(key)}])")


if __name__ == "__main__":
    sketches()
    with TemporaryDirectory() as name, LibreOffice.start(Path(name) / "profile", addin=True) as office:
        sheets(office, Path(name))
        report(office, Path(name))
        to_confirm(Path(name))
