"""The first sheets of a report on many columns."""

from collections.abc import Mapping, Sequence

from xlconfine.building.confined import Solved
from xlconfine.building.outcome import Checked, Outcome
from xlconfine.building.totals import Totals, counted
from xlconfine.checks.result import ERROR, FAIL, PASS
from xlconfine.errors import XCError
from xlconfine.inputs.loads.joining import MemberId
from xlconfine.models.result import RESULTS
from xlconfine.remarks import TO_CONFIRM, Code, Severity
from xlconfine.render.pdf import blocks
from xlconfine.render.pdf.blocks import TONE_OF, Block, Text, Tone, printable
from xlconfine.render.pdf.notation import symbol
from xlconfine.views.building import BEYOND_ANY_WRAP, BuildingView, Note
from xlconfine.views.formats import area_text, utilisation_text, value_text

MOST_NAMED = 8  # columns, beside a remark that is made of some
MOST_IN_BANNER = 3  # critical assumptions. Any more have a table
_RESULT_SYMBOLS = ("f_l", "f_cc", "ε_cc", "f_cu", "ε_cu")


def building_summary(view: BuildingView, others: int, sheets: Mapping[Outcome, int]) -> list[Block]:
    """`others` counts the columns that are under no design guide. `sheets` has the number of each column's first."""
    return [
        _banner(view, others),
        *_quantities(view),
        blocks.heading("Columns", "the verdict is for the plies given"),
        _columns(view, sheets),
        *_remarks(view),
        *how_read_table(view),
    ]


def _banner(view: BuildingView, others: int) -> Block:
    totals = view.totals
    verdict = ERROR if others and totals.verdict == PASS else totals.verdict
    tone = Tone.CAUTION if verdict == PASS and totals.to_confirm else TONE_OF[verdict]
    to_confirm = [
        blocks.line_to_confirm(printable(note.remark.text), _names(note)) for note in view.to_confirm[:MOST_IN_BANNER]
    ]
    sentences = []
    if others:
        sentences.append(f"{counted(others, 'more column')} with no design guide, and so no verdict.")
    if totals.beyond_any_wrap:
        sentences.append(f"For {counted(totals.beyond_any_wrap, 'column')}, {BEYOND_ANY_WRAP}.")
    sentences.append("What was not checked is under Scope, and on each column's sheets.")
    lead = blocks.strong(f"With the plies given: {view.counts_line}.")
    return blocks.banner("INCOMPLETE" if verdict == ERROR else verdict, tone, lead, *to_confirm, " ".join(sentences))


def _names(note: Note) -> str:
    return printable(note.names(MOST_NAMED))


def how_read_table(view: BuildingView) -> list[Block]:
    rows: list[list[Text]] = [[blocks.strong(what), printable(text)] for what, text in view.how_read]
    on_one_sheet = blocks.beside([blocks.table("l l1", (), rows)], shares=(1,))
    return [blocks.heading("How the loads were read"), on_one_sheet] if rows else []


def _quantities(view: BuildingView) -> list[Block]:
    system, totals = view.system, view.totals

    def area(part: Totals) -> str:
        return ("≥ " if part.shortfall else "") + area_text(part.frp_area, system)

    def row(name: Text, part: Totals) -> list[Text]:
        plies = str(part.most_plies) if part.are_plies_complete else f"≥ {part.most_plies}"
        return [name, *map(str, (part.columns, part.to_wrap, part.beyond_any_wrap)), plies, area(part)]

    has_storeys = len(view.by_storey) > 1
    rows = [row(printable(storey) or "no storey", part) for storey, part in view.by_storey.items() if has_storeys]
    rows.append([blocks.strong(cell) for cell in row("All", totals)])
    header = ("Storey" if has_storeys else "", "Columns", "To wrap", "Beyond any wrap", "Most plies", "FRP area")
    by_kind = [[kind, str(part.to_wrap), area(part)] for kind, part in view.by_frp.items() if part.frp_area]
    method = (
        "Each ply is one hoop round the column, closed by one overlap, over the height of the wrap. No waste is added. "
    )
    return [
        blocks.heading("Quantities", "for the plies needed"),
        blocks.table("l2 r1 r1 r1.5 r1 r1", header, rows, [len(rows) - 1]),
        *([blocks.table("l5.5 r1 r1", ("FRP sheet", "To wrap", "FRP area"), by_kind)] if by_kind else []),
        blocks.caption(
            [method, blocks.toned(f"The area is {totals.shortfall}." if totals.shortfall else "", Tone.CAUTION)]
        ),
    ]


def _columns(view: BuildingView, sheets: Mapping[Outcome, int]) -> Block:
    outcomes = view.outcomes
    labels = {
        "Column": [outcome.member.member_id.name for outcome in outcomes],
        "Storey": [outcome.member.member_id.storey for outcome in outcomes],
        "Case": [one.findings.governing.case.name if isinstance(one, Checked) else "" for one in outcomes],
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
        " ".join(f"l{width}" for width in widths) + f" l35 r13 r10 r10 r15 r16 l{17 if view.to_confirm else 14} r10"
    )
    return blocks.table(layout, header, rows, (at for at, outcome in enumerate(outcomes) if outcome.verdict == FAIL))


def _checked(outcome: Checked) -> list[Text]:
    found = outcome.findings
    no_count = blocks.toned("beyond any wrap" if found.is_beyond_any_wrap else "not known", Tone.BAD)
    return [
        found.governing.check,
        utilisation_text(found.utilisation_before),
        str(found.plies),
        utilisation_text(found.governing.utilisation),
        no_count if isinstance(found.plies_needed, XCError) else str(found.plies_needed),
        area_text(outcome.frp_area, outcome.member.system) if outcome.frp_area else "–",
    ]


def _remarks(view: BuildingView) -> list[Block]:
    """Each once, with the columns of which it is said. Errors are in the table, and notes on the columns' sheets."""

    def table(title: str, what: str, notes: Sequence[Note]) -> list[Block]:
        rows: list[list[Text]] = [[blocks.remark_text(note.remark), _names(note)] for note in notes]
        return [blocks.heading(title), blocks.table("l2 l1", (what, "Columns"), rows)] if rows else []

    def is_scope(note: Note) -> bool:
        is_general = not note.columns or note.remark.code is Code.IGNORED
        return note.remark.severity is Severity.SCOPE or (note.remark.severity is Severity.NOTE and is_general)

    return [
        *table(TO_CONFIRM.capitalize(), "Assumption", view.to_confirm if len(view.to_confirm) > MOST_IN_BANNER else []),
        *table("Warnings", "Remark", [note for note in view.notes if note.remark.severity is Severity.WARNING]),
        *table("Scope", "Remark", list(filter(is_scope, view.notes))),
    ]


def results_summary(results: Sequence[tuple[MemberId, Solved | XCError, int]]) -> list[Block]:
    """Of the columns that get no verdict, each with the number of its first sheet."""
    rows: list[list[Text]] = []
    for member_id, solved, sheet in results:
        cells: list[Text]
        if isinstance(solved, XCError):
            cells = [blocks.spanning([blocks.verdict(ERROR), f" {solved}"], 2 + len(RESULTS))]
        else:
            numbers = ((getattr(solved.confinement, name), quantity) for name, quantity in RESULTS.items())
            cells = [solved.model.name, solved.model.basis, *(value_text(*one, solved.column.units) for one in numbers)]
        rows.append([blocks.in_a_cell(str(member_id)), *cells, str(sheet or "")])
    header: list[Text] = ["Column", "Model", "Basis", *(blocks.math(symbol(name)) for name in _RESULT_SYMBOLS), "Sheet"]
    table = blocks.table("l22 l34 l26 r18 r18 r16 r18 r16 r11", header, rows)
    return [blocks.heading("Confined concrete", "no verdict: these columns are not checked against a load"), table]
