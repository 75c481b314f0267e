"""A hand calculation's values beside the right ones."""

from typing import Any, NamedTuple

from xlconfine.audit.judge import CARRIED, FIRST_SLIP, NEW_SLIP, NOT_CHECKED, OK
from xlconfine.building.totals import counted
from xlconfine.models.result import Model
from xlconfine.models.symbols import glossary_of
from xlconfine.render.pdf import blocks
from xlconfine.render.pdf.blocks import Block, Text, Tone
from xlconfine.render.pdf.notation import symbol
from xlconfine.views.formats import INPUT_FIGURES, number_text, raised
from xlconfine.views.records import Table

_TONES = {OK: Tone.GOOD, FIRST_SLIP: Tone.BAD, NEW_SLIP: Tone.BAD, CARRIED: Tone.CAUTION, NOT_CHECKED: Tone.QUIET}
_WORDS = {OK: "agrees", FIRST_SLIP: "first error", NEW_SLIP: "new error"}


class Finding(NamedTuple):
    """A row of XC_AUDIT."""

    symbol: str
    yours: Any
    ours: Any
    unit: str
    difference: Any
    verdict: str
    cause: str

    @property
    def is_wrong(self) -> bool:
        return self.verdict in (FIRST_SLIP, NEW_SLIP)


def findings_of(table: Table) -> list[Finding]:
    return [Finding(*row[: len(Finding._fields)]) for row in table[1:]]


def audit_blocks(findings: list[Finding], model: Model) -> list[Block]:
    wrong = [glossary_of(model).term(finding.symbol)[1] or finding.symbol for finding in findings if finding.is_wrong]
    unread = sum(finding.verdict == NOT_CHECKED for finding in findings)
    compared = f"{counted(len(findings) - unread, 'value')} compared with {model.name}"
    if unread:
        compared += f"; {unread} not checked"
    scope = f"{compared}. This audits the arithmetic, and is no verdict on the column."
    if wrong:
        banner = blocks.banner(
            "DIFFERS", Tone.BAD, blocks.strong(f"{counted(len(wrong), 'error')}: {'; '.join(wrong)}."), scope
        )
    elif unread or not findings:
        banner = blocks.banner(
            "INCOMPLETE", Tone.CAUTION, blocks.strong("No error in the values that were compared."), scope
        )
    else:
        banner = blocks.banner("AGREES", Tone.PLAIN, blocks.strong("Every value agrees, allowing for rounding."), scope)
    header = ("", "", "Yours", "Ours", "", "Difference", "Finding", "Likely cause")
    rows = (_row(finding, model) for finding in findings)
    marked = (at for at, finding in enumerate(findings) if finding.is_wrong)
    return [banner, blocks.heading("Audit"), blocks.table("l3 l r r l r l l4", header, rows, marked)]


def _row(finding: Finding, model: Model) -> list[Text]:
    typeset, description = glossary_of(model).term(finding.symbol) if finding.verdict != NOT_CHECKED else ("", "")
    yours, ours = (
        cell if isinstance(cell, str) else number_text(cell, figures)
        for cell, figures in ((finding.yours, INPUT_FIGURES), (finding.ours, 5))
    )
    difference = "" if isinstance(finding.difference, str) else f"{number_text(round(finding.difference, 1), 3)} %"
    tone = _TONES.get(finding.verdict, Tone.PLAIN)
    return [
        blocks.sentence(description, is_prose=True) or finding.symbol,
        blocks.math(symbol(typeset)) if description else "",
        yours,
        ours,
        raised(finding.unit).strip("-"),
        difference,
        blocks.toned(_WORDS.get(finding.verdict, finding.verdict), tone, finding.is_wrong),
        finding.cause,
    ]
