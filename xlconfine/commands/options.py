"""The options that say how a schedule and its loads are read, for every command that reads them."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

from typer import Option


class Decimal(StrEnum):
    POINT = "point"
    COMMA = "comma"


MARKS = {Decimal.POINT: ".", Decimal.COMMA: ",", None: None}

Force = Annotated[bool, Option("--force", help="Replace the output file if it is there.")]
Model = Annotated[
    str | None,
    Option("--model", "--code", metavar="NAME", help="A model or design guide for every row, in place of the file's."),
]
Sheet = Annotated[str | None, Option(metavar="NAME", help="The sheet's name or number. Default: the one with inputs.")]
Encoding = Annotated[
    str | None, Option(metavar="NAME", help="The code page of a CSV file that is not Unicode, as cp1250.")
]
DecimalMark = Annotated[
    Decimal | None, Option(case_sensitive=False, help="The decimal mark, where text such as 1,500 leaves it in doubt.")
]
Loads = Annotated[
    Path | None,
    Option(metavar="FILE", help="A table of loads, or an analysis program's export, for these columns."),
]
LoadsSheet = Annotated[
    str | None,
    Option(metavar="NAME", help="The sheet of the loads. With no --loads, a sheet of the schedule's workbook."),
]
Compression = Annotated[
    str | None, Option(metavar="SIGN", help="The sign of compression in the loads: positive or negative.")
]
Axes = Annotated[str | None, Option(metavar="NAME", help="Whose axes the loads follow: xy, etabs, staad or eurocode.")]
Cases = Annotated[
    list[str] | None,
    Option(
        "--cases",
        "--case",
        metavar="NAMES",
        help="The cases to check, as 'U1,U2' or 'ULS*'. Default: the combinations.",
    ),
]
Ignore = Annotated[
    list[str] | None, Option(metavar="LABEL", help="A label to take as a remark. It may be given again.")
]
Map = Annotated[
    list[str] | None,
    Option(
        "--map",
        metavar="HEADING=FIELD",
        help="What a heading is, as 'Axil=N' or 'Axil=N [tonf]'. It may be given again.",
    ),
]
LoadUnits = Annotated[
    str | None, Option(metavar="FORCE,LENGTH", help="The units of loads that state none, as kN,m or tonf,m or kip,ft.")
]
Strict = Annotated[bool, Option("--strict", help="A PASS that is to be confirmed gives the exit code 1.")]
Explain = Annotated[bool, Option("--explain", help="First show how each heading and each load case is read.")]
SkipUnlisted = Annotated[
    bool, Option("--skip-unlisted", help="Loads on members that the schedule lacks give a warning, not errors.")
]
