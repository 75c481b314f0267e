"""What is said beside a result, and how it is fitted into one cell."""

from collections.abc import Iterable
from enum import IntEnum, StrEnum, auto
from functools import cached_property
from typing import NamedTuple

from xlconfine.errors import MESSAGE_LIMIT, XCError

TO_CONFIRM = "to confirm"  # a status opens so where a PASS hangs on an assumption. Formulas may test for it


class Severity(IntEnum):
    """Worst first."""

    ERROR = auto()
    CONFIRM = auto()  # a critical assumption
    WARNING = auto()
    SCOPE = auto()  # what a result is and what it leaves out: never cut from a status
    NOTE = auto()


class Code(StrEnum):
    """What a remark is about. Code branches on this, never on the words."""

    GENERAL = auto()
    INPUT = auto()  # how the user's cells were read
    ASSUMPTION = auto()
    IGNORED = auto()  # inputs that play no part
    BASIS = auto()  # mean, characteristic or design values
    GOVERNS = auto()
    NOT_CHECKED = auto()
    NO_CREDIT = auto()  # for the wrap, whatever its thickness
    TOO_LIGHT = auto()
    TOO_SLENDER = auto()  # a load fails, though it may lie inside the diagram
    NO_WRAP_IS_ENOUGH = auto()


class Remark(NamedTuple):
    code: Code
    severity: Severity
    text: str

    @property
    def kind(self) -> str:
        return TO_CONFIRM if self.severity is Severity.CONFIRM else self.severity.name.lower()

    def __str__(self) -> str:
        return f"{self.kind}: {self.text}" if self.severity <= Severity.WARNING else self.text


def warning(text: str, code: Code = Code.GENERAL) -> Remark:
    return Remark(code, Severity.WARNING, text)


def scope(text: str, code: Code = Code.BASIS) -> Remark:
    return Remark(code, Severity.SCOPE, text)


def note(text: str, code: Code = Code.GENERAL) -> Remark:
    return Remark(code, Severity.NOTE, text)


class Status:
    """Remarks, worst first and each once. It never starts like an error cell, so it stays words."""

    def __init__(self, remarks: Iterable[Remark], if_clear: str = "OK") -> None:
        """`if_clear` leads where nothing is wrong. Beside a verdict it is empty, so that no OK stands by a FAIL."""
        self.remarks = sorted(dict.fromkeys(remarks), key=lambda remark: remark.severity)
        self.worst = self.remarks[0].severity if self.remarks else Severity.NOTE
        self._lead = [if_clear] if if_clear and self.worst > Severity.WARNING else []

    @classmethod
    def of_error(cls, error: XCError) -> "Status":
        return cls([Remark(Code.GENERAL, Severity.ERROR, str(error))])

    def __str__(self) -> str:
        return "; ".join([*self._lead, *map(str, self.remarks)])

    @cached_property
    def cell_text(self) -> str:
        """As much as Excel passes: the scope, the worst remark if need be in part, and any others that fit."""
        if len(whole := str(self)) <= MESSAGE_LIMIT:
            return whole
        texts = dict(enumerate(map(str, self.remarks)))
        kept = {at: text for at, text in texts.items() if self.remarks[at].severity is Severity.SCOPE}
        if self.worst is Severity.CONFIRM:  # it is of no use in part, so it goes before all but what was not checked
            kept = {at: text for at, text in kept.items() if self.remarks[at].code is Code.NOT_CHECKED}

        def joined(chosen: dict[int, str], counts_notes: bool = False) -> str:
            left = [self.remarks[at].severity for at in texts if at not in chosen]
            more = []
            if Severity.CONFIRM in left:
                more.append(f"{left.count(Severity.CONFIRM)} more {TO_CONFIRM}")
            if Severity.WARNING in left:
                more.append(_counted(left.count(Severity.WARNING), "warning"))
            if left and counts_notes and not more:
                more.append(_counted(len(left), "note"))
            return "; ".join([*self._lead, *(chosen[at] for at in sorted(chosen)), *more])

        # Of the notes, that on ignored inputs matters most.
        for at in sorted(texts, key=lambda at: (self.remarks[at].severity, self.remarks[at].code is not Code.IGNORED)):
            excess = len(joined(kept | {at: texts[at]})) - MESSAGE_LIMIT
            if excess <= 0:
                kept[at] = texts[at]
            elif at == 0 and self.worst <= Severity.WARNING:
                kept[at] = texts[at][: max(len(texts[at]) - excess - 3, 12)] + "..."
        counted = joined(kept, counts_notes=True)
        return counted if len(counted) <= MESSAGE_LIMIT else joined(kept)[:MESSAGE_LIMIT]


def _counted(count: int, word: str) -> str:
    return f"{count} more {word}{'s' if count > 1 else ''}"
