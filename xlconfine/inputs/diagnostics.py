"""All that the reader has to say of a table. It is gathered, so that the user hears of everything at once."""

from collections.abc import Iterable
from enum import IntEnum, StrEnum, auto
from typing import NamedTuple

from xlconfine.checks.assumptions import Assumption
from xlconfine.errors import MESSAGE_LIMIT, InputError, LimitError, XCError
from xlconfine.remarks import Code, Remark, Severity


class Effect(IntEnum):
    """What a diagnostic does to the results. The worst comes first."""

    FAULT = auto()  # nothing is computed
    QUESTION = auto()  # there is no verdict, but other results come with a warning
    ASSUMPTION = auto()  # it stands with a PASS that hangs on it
    WARNING = auto()
    SCOPE = auto()
    NOTE = auto()


class Topic(StrEnum):
    """The code of a diagnostic. Code and tests go by this, never by the words."""

    # The file and the table
    ENCODING = auto()
    NO_TABLE = auto()
    SECOND_TABLE = auto()
    STRAY_VALUE = auto()
    MISFIT_ROW = auto()
    TOTAL_ROW = auto()
    FILLED_DOWN = auto()
    BAD_SETTING = auto()
    UNREAD_SHEET = auto()
    # Headings
    IGNORED = auto()
    REPEATED_HEADING = auto()
    AMBIGUOUS_HEADING = auto()
    MISSPELT_HEADING = auto()
    UNKNOWN_LOAD = auto()
    UNKNOWN_HEADING = auto()
    HARMLESS_HEADING = auto()
    BAD_UNIT = auto()
    AXES = auto()
    # Numbers
    BAD_VALUE = auto()
    OUT_OF_RANGE = auto()
    UNUSUAL_VALUE = auto()
    NOTATION = auto()
    SIGN = auto()
    # Rules
    NO_UNIT = auto()  # of a load
    UNIT_IN_DOUBT = auto()
    SHAPE = auto()
    MISSING_LOAD = auto()
    UNFACTORED = auto()
    ENVELOPE = auto()
    CASES_LEFT_OUT = auto()
    REPEATED_LOAD = auto()
    JOIN = auto()


class Diagnostic(NamedTuple):
    code: Topic
    effect: Effect
    text: str
    fix: str = ""  # a sentence, which diagnostics that are mended alike share
    row: int | None = None  # from 0 under the header; None for the whole table
    place: int | None = None  # of the heading that it is about, among those of the table
    mapping: str = ""  # the `--map` that would settle that heading
    assumption: Assumption | None = None

    def __str__(self) -> str:
        return _sentences([self])

    @property
    def remark(self) -> Remark | None:
        """Its remark for a status; None for an assumption that can be tried, which shows only if critical."""
        if self.assumption is not None and self.assumption.vary is not None:
            return None
        severity = {Effect.SCOPE: Severity.SCOPE, Effect.NOTE: Severity.NOTE}.get(self.effect, Severity.WARNING)
        text = str(self) if self.assumption else self.text
        return Remark(Code.IGNORED if self.code is Topic.IGNORED else Code.INPUT, severity, text)


def fault(code: Topic, text: str, row: int | None = None) -> Diagnostic:
    """A diagnostic that stops every result. Its text says how to mend it."""
    return Diagnostic(code, Effect.FAULT, text, row=row)


def unreadable(error: XCError) -> Diagnostic:
    """The fault of a cell that raised this error."""
    return fault(Topic.OUT_OF_RANGE if isinstance(error, LimitError) else Topic.BAD_VALUE, str(error))


def question(code: Topic, text: str, fix: str = "", row: int | None = None) -> Diagnostic:
    return Diagnostic(code, Effect.QUESTION, text, fix, row)


def assumed(code: Topic, assumption: Assumption, row: int | None = None) -> Diagnostic:
    return Diagnostic(code, Effect.ASSUMPTION, assumption.assumed, assumption.fix, row, assumption=assumption)


def remarks_in(diagnostics: Iterable[Diagnostic]) -> list[Remark]:
    return [remark for diagnostic in diagnostics if (remark := diagnostic.remark)]


def assumptions_in(diagnostics: Iterable[Diagnostic]) -> list[Assumption]:
    """The assumptions among some diagnostics, each once."""
    return list({one.text: one.assumption for one in diagnostics if one.assumption}.values())


def refusal(*diagnostics: Diagnostic, about: str = "") -> XCError:
    """The one error that reports all these diagnostics. `about` starts its message."""
    diagnostics = tuple(dict.fromkeys(diagnostics))
    message = _sentences(diagnostics)
    headings = [f"'{one.mapping.rpartition('=')[0]}'" for one in diagnostics if one.mapping]
    if len(headings) > 1 and len(InputError.code) + len(message) >= MESSAGE_LIMIT:  # a cell shows only the start
        message = f"not understood: {', '.join(headings)}. {message}"
    error = (LimitError if diagnostics[0].code is Topic.OUT_OF_RANGE else InputError)(about + message)
    error.codes = tuple(one.code for one in diagnostics)
    return error


def stop_at(effect: Effect, diagnostics: Iterable[Diagnostic], about: str = "") -> None:
    """Raises if any is that bad or worse, and names all that stop a verdict."""
    grave = [one for one in diagnostics if one.effect <= Effect.QUESTION]
    if grave and min(one.effect for one in grave) <= effect:
        raise refusal(*sorted(grave, key=lambda one: one.effect), about=about)


def how_to_settle(mappings: Iterable[str]) -> str:
    """The fix for headings that are not understood."""
    flags = " ".join(f'--map "{mapping}"' for mapping in mappings)
    return f"Name the field, as {flags} (in a sheet, a row 'map' above the header), or mark a remark with # or --ignore"


def _sentences(diagnostics: Iterable[Diagnostic]) -> str:
    """The diagnostics as one text. Those that are mended alike stand together, with their fix said once."""
    by_fix: dict[str | None, list[Diagnostic]] = {}
    for one in diagnostics:
        by_fix.setdefault(None if one.mapping else one.fix, []).append(one)
    sentences = []
    for fix, group in by_fix.items():
        sentences.append("; ".join(one.text for one in group))
        sentences.append(how_to_settle(one.mapping for one in group) if fix is None else fix)
    *others, last = filter(None, sentences)
    return "".join(f"{one} " if one.endswith("?") else f"{one}. " for one in others) + last
