"""The first sheets of a report on many columns."""

from collections.abc import Mapping, Sequence

from xlconfine.analysis.solved import Solved
from xlconfine.building.design import Building
from xlconfine.building.outcome import Checked, Outcome
from xlconfine.building.quantities import AREA_UNITS, Sheet
from xlconfine.building.totals import Totals, counted, totals_by
from xlconfine.checks.result import ERROR, FAIL, PASS
from xlconfine.errors import XCError
from xlconfine.inputs.loads.owners import Owner
from xlconfine.inputs.values import listed
from xlconfine.models.result import RESULTS
from xlconfine.remarks import TO_CONFIRM, Code, Severity
from xlconfine.report import blocks
from xlconfine.report.blocks import TONE_OF, Block, Text, Tone, printable
from xlconfine.report.notation import raised, symbol, utilisation_text, value_text

MOST_NAMED = 8  # columns, beside a remark that is made of some
MOST_IN_BANNER = 3  # critical assumptions. Any more have a table
_RESULT_SYMBOLS = ("f_l", "f_cc", "ε_cc", "f_cu", "ε_cu")


def area_text(area: float, system: str) -> str:
    unit = AREA_UNITS[system]
    return f"{area / unit.size:.1f}\N{NO-BREAK SPACE}{raised(unit.label)}"


def building_summary(building: Building, others: int, sheets: Mapping[Outcome, int]) -> list[Block]:
    """`others` counts the columns that are under no design guide. `sheets` has the number of each column's first."""
    return [
        _banner(building, others),
        *_quantities(building),
        blocks.heading("Columns", "the verdict is for the plies given"),
        _columns(building, sheets),
        *_remarks(building),
        *how_read_table(building),
    ]


def _banner(building: Building, others: int) -> Block:
    totals = building.totals
    counts = {"pass": totals.passing, "fail": totals.failing, "could not be checked": totals.errors}
    lead = f"Of {counted(totals.columns, 'column')} with the plies given, "
    lead += ", ".join(f"{count} {what}" for what, count in counts.items() if count)
    if totals.to_confirm:
        lead += f". Of those that pass, {totals.to_confirm} {'is' if totals.to_confirm == 1 else 'are'} {TO_CONFIRM}"
    strays = f"{counted(totals.strays, 'member')} with loads and no row in the schedule. " * bool(totals.strays)
    hopeless = f"For {counted(totals.hopeless, 'column')}, no number of plies passes. " * bool(totals.hopeless)
    unchecked = f"{counted(others, 'more column')} with no design guide, and so no verdict. " * bool(others)
    verdict = ERROR if others and totals.verdict == PASS else totals.verdict
    scope = "What was not checked is under Scope, and on each column's sheets."
    word = "INCOMPLETE" if verdict == ERROR else verdict
    tone = Tone.CAUTION if verdict == PASS and totals.to_confirm else TONE_OF[verdict]
    to_confirm = [
        blocks.line_to_confirm(printable(remark.text), _names(outcomes, MOST_NAMED))
        for remark, outcomes in list(building.to_confirm.items())[:MOST_IN_BANNER]
    ]
    return blocks.banner(word, tone, blocks.strong(f"{lead}."), *to_confirm, strays + unchecked + hopeless + scope)


def _names(outcomes: Sequence[Outcome], most: int) -> str:
    return listed((printable(str(outcome.member.owner)) for outcome in outcomes), most)


def how_read_table(building: Building) -> list[Block]:
    rows: list[list[Text]] = [[blocks.strong(what), printable(text)] for what, text in building.how_read]
    on_one_sheet = blocks.beside([blocks.table("l l1", (), rows)], shares=(1,))
    return [blocks.heading("How the loads were read"), on_one_sheet] if rows else []


def _quantities(building: Building) -> list[Block]:
    system, totals = building.system, building.totals

    def row(name: Text, part: Totals) -> list[Text]:
        least = "" if part.are_plies_complete else "≥ "
        area = ("≥ " if part.shortfall else "") + area_text(part.frp_area, system)
        return [name, *map(str, (part.columns, part.to_wrap, part.hopeless)), f"{least}{part.most_plies}", area]

    storeys = totals_by(building.outcomes, lambda outcome: outcome.member.owner.storey)
    rows = [row(printable(storey) or "no storey", part) for storey, part in storeys.items()] * (len(storeys) > 1)
    wrapped = [one for one in building.outcomes if isinstance(one, Checked) and one.frp_area]
    kinds = totals_by(wrapped, lambda one: Sheet.of(one.member.column).described(system) if one.member.column else "")
    rows.append([blocks.strong(cell) for cell in row("All", totals)])
    header = ("Storey" * (len(storeys) > 1), "Columns", "To wrap", "Beyond any wrap", "Most plies", "FRP area")
    by_kind = [[kind, str(part.to_wrap), area_text(part.frp_area, system)] for kind, part in kinds.items()]
    method = (
        "Each ply is one hoop round the column, closed by one overlap, over the height of the wrap. No waste is added. "
    )
    return [
        blocks.heading("Quantities", "for the plies needed"),
        blocks.table("l2 r1 r1 r1.5 r1 r1", header, rows, [len(rows) - 1]),
        *[blocks.table("l5.5 r1 r1", ("FRP sheet", "Columns", "FRP area"), by_kind)] * bool(by_kind),
        blocks.caption(
            [method, blocks.toned(f"The area is {totals.shortfall}." * bool(totals.shortfall), Tone.CAUTION)]
        ),
    ]


def _columns(building: Building, sheets: Mapping[Outcome, int]) -> Block:
    outcomes = building.outcomes
    labels = {
        "Column": [outcome.member.owner.name for outcome in outcomes],
        "Storey": [outcome.member.owner.storey for outcome in outcomes],
        "Case": [one.governing.load.case.name if isinstance(one, Checked) else "" for one in outcomes],
    }
    labels = {title: texts for title, texts in labels.items() if any(texts)}
    rows = [
        [
            *(blocks.in_a_cell(texts[at]) for texts in labels.values()),
            *(_checked(outcome) if isinstance(outcome, Checked) else [blocks.spanning(str(outcome.error), 6)]),
            blocks.qualified_verdict(outcome.verdict, bool(outcome.critical)),
            str(sheets.get(outcome, "")),
        ]
        for at, outcome in enumerate(outcomes)
    ]
    header = [
        *labels,
        "Governed by",
        "Ratio,\nno wrap",
        "Plies\ngiven",
        "Ratio",
        "Plies\nneeded",
        "FRP\narea",
        "",
        "Sheet",
    ]
    widths = (min(max(1.7 * max(map(len, texts)) + 3, 14), 24) for texts in labels.values())  # in mm, roughly
    layout = (
        " ".join(f"l{width}" for width in widths) + f" l35 r13 r10 r10 r15 r16 l{17 if building.to_confirm else 14} r10"
    )
    return blocks.table(layout, header, rows, (at for at, outcome in enumerate(outcomes) if outcome.verdict == FAIL))


def _checked(outcome: Checked) -> list[Text]:
    worst, needed = outcome.governing, outcome.plies_needed
    no_count = blocks.toned("beyond any wrap" if outcome.is_hopeless else "not known", Tone.BAD)
    return [
        worst.check,
        utilisation_text(outcome.utilisation_before),
        str(outcome.plies),
        utilisation_text(worst.utilisation or 0.0),
        no_count if isinstance(needed, XCError) else str(needed),
        area_text(outcome.frp_area, outcome.member.system) if outcome.frp_area else "–",
    ]


def _remarks(building: Building) -> list[Block]:
    """Each once, with the columns of which it is said. Errors are in the table, and notes on the columns' sheets."""
    checked = sum(isinstance(outcome, Checked) for outcome in building.outcomes)
    said = dict.fromkeys(building.remarks, "all")
    for remark, outcomes in building.remarks_on_columns.items():
        if remark.severity in (Severity.WARNING, Severity.SCOPE) or remark.code is Code.IGNORED:
            said.setdefault(remark, "all" if len(outcomes) == checked > 1 else _names(outcomes, MOST_NAMED))
    found: list[Block] = []
    if len(building.to_confirm) > MOST_IN_BANNER:
        each: list[list[Text]] = [
            [blocks.remark_text(remark), _names(on, MOST_NAMED)] for remark, on in building.to_confirm.items()
        ]
        found += [blocks.heading(TO_CONFIRM.capitalize()), blocks.table("l2 l1", ("Assumption", "Columns"), each)]
    for title, is_warning in (("Warnings", True), ("Scope", False)):
        rows: list[list[Text]] = [
            [blocks.remark_text(remark), columns]
            for remark, columns in said.items()
            if (remark.severity <= Severity.WARNING) == is_warning
        ]
        found += [blocks.heading(title), blocks.table("l2 l1", ("Remark", "Columns"), rows)] * bool(rows)
    return found


def results_summary(results: Sequence[tuple[Owner, Solved | XCError, int]]) -> list[Block]:
    """Of the columns that get no verdict, each with the number of its first sheet."""
    rows: list[list[Text]] = []
    for owner, solved, sheet in results:
        cells: list[Text]
        if isinstance(solved, XCError):
            cells = [blocks.spanning([blocks.verdict(ERROR), f" {solved}"], 2 + len(RESULTS))]
        else:
            numbers = ((getattr(solved.confinement, name), quantity) for name, quantity in RESULTS.items())
            cells = [solved.model.name, solved.model.basis, *(value_text(*one, solved.column.units) for one in numbers)]
        rows.append([blocks.in_a_cell(str(owner)), *cells, str(sheet or "")])
    header: list[Text] = ["Column", "Model", "Basis", *(blocks.math(symbol(name)) for name in _RESULT_SYMBOLS), "Sheet"]
    table = blocks.table("l22 l34 l26 r18 r18 r16 r18 r16 r11", header, rows)
    return [blocks.heading("Confined concrete", "no verdict: these columns are not checked against a load"), table]
