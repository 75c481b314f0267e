"""From blocks to a PDF.

Each column is typeset alone, and the sheets are then bound under the title block. One document for a whole building
would take gigabytes, use one processor, and show no progress.
"""

import json
import os
import re
import shutil
from collections import deque
from collections.abc import Iterable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import asdict, dataclass, replace
from functools import cache
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, Self

from xlconfine._version import __version__
from xlconfine.render.pdf.blocks import Block, printable

if TYPE_CHECKING:
    import typst

PAPERS = {"a4": "a4", "letter": "us-letter"}
MOST_THREADS = 4
_LAYOUTS = Path(__file__).with_name("layout")
_NO_LETTERS = re.compile(r"[\x7f-\x9f\ud800-\udfff\u202a-\u202e]")
_IN_OUR_FONTS = re.compile(
    r"[\0-\u017f\u0391-\u03c9\u0400-\u045f\u2003\u200b\u2010-\u2022\u2026\u202f\u2032\u2066-\u208e\u2212\u221a\u2264\u2265]+"
)
_PAGES = re.compile(rb"/Type\s*/Pages\s*/Count\s+(\d+)")


@dataclass(frozen=True)
class TitleBlock:
    firm: str = ""
    project: str = ""
    job: str = ""
    revision: str = ""
    by: str = ""
    checked: str = ""
    date: str = ""

    def over(self, other: Self) -> Self:
        """With the other's entries where its own are empty."""
        return replace(other, **{name: value for name, value in asdict(self).items() if value})


class Part(NamedTuple):
    """Starts a sheet."""

    title: str
    aside: str
    blocks: list[Block]


class Printed(NamedTuple):
    title: str
    file: str
    sheets: int


class Press:
    """Works in a `folder` that is its own."""

    def __init__(self, folder: Path, paper: str) -> None:
        self.folder, self.paper = folder, PAPERS[paper]
        self.foreign: set[str] = set()  # the letters so far that our own fonts may lack
        self._numbers = count()
        for layout in _LAYOUTS.glob("*.typ"):
            shutil.copyfile(layout, folder / layout.name)

    def print(self, part: Part) -> Printed:
        pdf, file = self._compile("sheets.typ", part._asdict()), f"{next(self._numbers)}.pdf"
        (self.folder / file).write_bytes(pdf)
        return Printed(part.title, file, int(_PAGES.findall(pdf)[0]))

    def print_each(self, parts: Iterable[Part]) -> list[Printed]:
        """Typst sets some while Python works out the next."""
        threads = min(os.cpu_count() or 1, MOST_THREADS)
        waiting: deque[Future[Printed]] = deque()
        done: list[Printed] = []
        with ThreadPoolExecutor(threads) as pool:
            for part in parts:
                waiting.append(pool.submit(self.print, part))
                while waiting and (waiting[0].done() or len(waiting) > 2 * threads):
                    done.append(waiting.popleft().result())
        return [*done, *(future.result() for future in waiting)]

    def bind(self, parts: Sequence[Printed], title: TitleBlock, source: str) -> bytes:
        """`source` says where the inputs came from."""
        entries = {name: printable(value) for name, value in asdict(title).items()}
        footer = f"xlconfine {__version__}. Inputs: {printable(source)}"
        return self._compile(
            "binding.typ", {"parts": [part._asdict() for part in parts], "title": entries, "footer": footer}
        )

    def has_every_letter(self) -> bool:
        """An ordinary PDF shows a box for a letter that no font here has, but an archival one is refused."""
        import typst

        source = b"#set document(date: datetime.today())\n#sys.inputs.letters"
        try:
            if self.foreign:
                typst.compile(source, sys_inputs={"letters": " ".join(self.foreign)}, pdf_standards="a-2b")
        except typst.TypstError:
            return False
        return True

    def _compile(self, layout: str, data: dict[str, Any]) -> bytes:
        import typst

        text = _NO_LETTERS.sub(" ", json.dumps(data | {"paper": self.paper}, ensure_ascii=False))
        foreign = set(_IN_OUR_FONTS.sub("", text))
        self.foreign |= foreign
        # In a file, since Typst forgets the equations that it has set whenever its own inputs change.
        main = self.folder / f"{next(self._numbers)}.typ"
        main.with_suffix(".json").write_text(text, encoding="utf-8")
        main.write_text(f'#import "{layout}": pages\n#pages(json("{main.stem}.json"))', encoding="utf-8")
        return typst.compile(main, font_paths=_fonts(bool(foreign)), pdf_tags=False)


@cache
def _fonts(with_the_computers: bool) -> "typst.Fonts":
    """Our own give the same page on every computer. Others are slow to list, so only for a script that ours lack."""
    import typst

    return typst.Fonts(include_system_fonts=with_the_computers)
