"""A picture of lines, dots and labels, in mm from its top left corner."""

from collections.abc import Iterable

from xlconfine.render.pdf.blocks import Block, Text
from xlconfine.section.drawing import Point

BLACK, GREY, LIGHT, WHITE = "#000000", "#666666", "#e2e2e2", "#ffffff"
NAVY, ORANGE, GREEN, RED = "#1f3a5f", "#d9730d", "#1b6b35", "#b3261e"


class Canvas:
    """A pen is a thickness in points; 0 draws no line."""

    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self.marks: list[Block] = []

    def line(
        self,
        points: Iterable[Point],
        colour: str = BLACK,
        pen: float = 0.5,
        dash: str = "solid",
        fill: str | None = None,
    ) -> None:
        if path := [(round(x, 2), round(y, 2)) for x, y in points]:
            self.marks.append(
                {"kind": "line", "points": path, "colour": colour, "pen": pen, "dash": dash, "fill": fill}
            )

    def dot(self, at: Point, radius: float, colour: str, is_open: bool = False) -> None:
        look = {"colour": colour, "pen": 0.7 * is_open, "dash": "solid", "fill": WHITE if is_open else colour}
        self.marks.append(dict(kind="dot", x=at[0], y=at[1], radius=radius, **look))

    def label(
        self,
        at: Point,
        text: Text,
        align: str = "c",
        colour: str = BLACK,
        is_upright: bool = False,
        has_ground: bool = False,
    ) -> None:
        """`align` is l, c or r. An upright label is centred, and a white ground keeps one clear of the lines."""
        look = {"align": align, "colour": colour, "turn": 90 * is_upright, "ground": has_ground}
        self.marks.append({"kind": "label", "x": at[0], "y": at[1], "text": text, **look})

    def block(self) -> Block:
        return {"kind": "drawing", "width": self.width, "height": self.height, "marks": self.marks}
