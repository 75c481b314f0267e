"""The sheets of a column under a design guide: its verdict first, then all that leads to it."""

from collections.abc import Sequence

from xlconfine.building.calculation import symbols_in
from xlconfine.checks.result import NOT_CHECKED, CheckResult
from xlconfine.errors import XCError
from xlconfine.inputs.loads.alternatives import Load
from xlconfine.inputs.quantity_fields import QUANTITY_FIELDS
from xlconfine.member.load_case import DEMAND_FIELDS
from xlconfine.models.working import Provision
from xlconfine.render.pdf import blocks
from xlconfine.render.pdf.blocks import TONE_OF, Block, Text, Tone
from xlconfine.render.pdf.inputs import input_tables, load_columns, values_in_a_line
from xlconfine.render.pdf.interaction import interaction_charts
from xlconfine.render.pdf.plies_chart import plies_charts
from xlconfine.render.pdf.section_figure import section_figure, section_words
from xlconfine.render.pdf.summary import how_read_table
from xlconfine.render.pdf.working import working_blocks
from xlconfine.views.building import BEYOND_ANY_WRAP, BuildingView
from xlconfine.views.charts import capacities_of, load_marks
from xlconfine.views.column import ColumnView
from xlconfine.views.formats import area_text, plies_text, utilisation_text, value_text
from xlconfine.views.records import place_of
from xlconfine.views.working import ShownWorking, defaults_in, provisions_in, working_of_every_check

MATERIALS = ("fco", "fcd", "fy", "fyd", "Ef", "eps_fu", "ffu")
_QUANTITIES = {field.name for field in QUANTITY_FIELDS}
_UNFACTORED = {"N_dead", "N_live"}
LONGEST_CASE_NAME = 26  # two lines in the table of checks
SIGNS = "Compression is positive. Mx acts in the plane of h and compresses the face at +y; My compresses that at +x."
_RADIAL = "A resistance in bending is at the load's own eccentricity, with N and M rising together, and not at its N."


class DesignSheets:
    """`alone` is a building of this one column. Past `most_cases`, only those used most are listed."""

    def __init__(self, view: ColumnView, loads: Sequence[Load], alone: BuildingView, most_cases: int) -> None:
        self.view, self.loads, self.alone, self.most_cases = view, loads, alone, most_cases
        self.design, self.after, self.guide = view.design, view.design.after, view.design.context.guide
        self.column, self.system = view.column, view.system

    def blocks(self, has_working: bool, follows_summary: bool) -> list[Block]:
        working = working_of_every_check(self.after)
        has_bending = any(result.load for result in self.after.worst_of_each)
        return [
            self._banner(),
            blocks.beside([section_figure(self.column)], [self._particulars()], shares=(2, 3)),
            blocks.heading("Checks", "each at the load case that governs it"),
            self._checks(),
            *([blocks.caption(_RADIAL)] if has_bending else []),
            *blocks.remark_list("Warnings", self.view.warnings),
            *self._charts(),
            *input_tables(self.column, self.guide.model, self.guide.reads | _QUANTITIES, defaults_in(working)),
            *self._cases(),
            *([] if follows_summary else how_read_table(self.alone)),
            *(self._working(working) if has_working else []),
            *self._scope(working),
        ]

    def _case_name(self, result: CheckResult) -> str:
        number, name = result.number + 1, blocks.printable(result.case.name)
        if len(self.loads) == 1:
            return name
        return f"{number}: {name}" if name and name != str(number) else str(number)

    def _short_case_name(self, result: CheckResult) -> str:
        """The table of load cases has the whole name."""
        name = self._case_name(result)
        return name if len(name) <= LONGEST_CASE_NAME else str(result.number + 1)

    def _banner(self) -> Block:
        governing, case = self.after.governing, self._case_name(self.after.governing)
        lead = f"Utilisation {utilisation_text(governing.utilisation)} with {plies_text(self.design.context.plies)}."
        return blocks.banner(
            governing.verdict,
            Tone.CAUTION if self.view.to_confirm else TONE_OF[governing.verdict],
            [
                blocks.strong(lead),
                f" {blocks.sentence(governing.check, is_prose=True)} governs",
                f", in case {case}" if case else "",
                ".",
            ],
            *(blocks.line_to_confirm(blocks.printable(remark.text)) for remark in self.view.to_confirm),
            f"Not checked: {self.view.not_checked}.",
        )

    def _particulars(self) -> Block:
        design, needed = self.design, self.design.plies_needed
        rows: list[list[Text]] = [["Section", "\n".join(section_words(self.column))], ["Materials", self._materials()]]
        if design.context.plies:
            before = design.before.governing
            rows.append(
                [
                    "Without the wrap",
                    [blocks.verdict(before.verdict), f" at {utilisation_text(before.utilisation)}: {before.check}"],
                ]
            )
        if isinstance(needed, XCError):
            why = BEYOND_ANY_WRAP if self.view.findings.is_beyond_any_wrap else "not known"
            rows.append(["Wrap needed", [blocks.toned(why, Tone.BAD, True), ": see the warnings"]])
        else:
            rows.append(["Wrap needed", plies_text(needed) if needed else "none: it passes as it is"])
        if area := self.view.frp_area:
            rows.append(["FRP area", f"{area_text(area, self.system)}, for the wrap needed"])
        rows.append(["Load cases", str(len(design.cases))])
        return blocks.table("l l1", (), ([blocks.strong(name), value] for name, value in rows))

    def _materials(self) -> Text:
        given = {name: self.column.entered[name] for name in MATERIALS if name in self.column.given}
        return values_in_a_line(given, self.guide.model, self.system)

    def _checks(self) -> Block:
        results = self.after.worst_of_each
        has_cases = any(map(self._case_name, results))
        rows: list[list[Text]] = []
        for result in results:
            demand, resistance = (
                "no limit" if value is None else value_text(value, result.quantity, self.system)
                for value in (result.demand, result.resistance)
            )
            names = [blocks.sentence(result.check, is_prose=True), blocks.clause(result.clause)]
            rows.append(
                [
                    *names,
                    *([blocks.in_a_cell(self._short_case_name(result))] if has_cases else []),
                    demand,
                    resistance,
                    *_outcome(result),
                ]
            )
        for check, reason in self.after.omissions:
            words = blocks.toned(f"{NOT_CHECKED}: {reason}", Tone.QUIET)
            rows.append([blocks.sentence(check, is_prose=True), blocks.spanning(words, 6 + has_cases)])
        header = ("Check", "Clause", *(["Case"] if has_cases else []), "Demand", "Resistance", "Ratio", "", "")
        layout = ("l38 l46 l24" if has_cases else "l48 l60") + " r19 r19 r11 l16 l11"
        return blocks.table(layout, header, rows, [results.index(self.after.governing)])

    def _charts(self) -> list[Block]:
        try:
            if self.guide.section is None:
                heading, charts = blocks.heading("What each ply does"), plies_charts(self.design, self._case_name)
            else:
                heading = blocks.heading("Design resistance", "marks: the load cases, at their design moments")
                charts = interaction_charts(capacities_of(self.design), load_marks(self.after), self.system)
        except XCError:  # a column under axial load alone need not place its bars, nor a bare one describe a wrap
            return []
        return [heading, blocks.beside(*charts)]

    def _cases(self) -> list[Block]:
        cases, results = self.design.cases, self.after.worst_by_case
        governing = {result.number for result in self.after.worst_of_each}
        used = [0.0 if result is None else result.utilisation for result in results]
        order = sorted(range(len(cases)), key=lambda at: (at not in governing, -used[at]))
        listed = sorted(order[: max(self.most_cases, len(governing))])
        header, loads = load_columns([cases[at] for at in listed], self.guide.model, self.system)
        rows = []
        for at, numbers in zip(listed, loads, strict=True):
            result = results[at]
            outcome = [result.check, *_outcome(result)[::2]] if result else ["no check applies", "", ""]
            rows.append([str(at + 1), self._with_place(at), *numbers, *outcome])
        failing = sum(result is not None and not result.passes for result in results)
        aside = f"all {len(cases)} were checked, and {failing} fail; listed are the {len(listed)} that matter most"
        layout = "r l30" + " r12" * len(header) + " l34 r l"
        marked = [row for row, at in enumerate(listed) if at == self.after.governing.number and len(listed) > 1]
        return [
            blocks.heading("Load cases", aside if len(listed) < len(cases) else ""),
            blocks.table(layout, ["", "Case", *header, "Governed by", "Ratio", ""], rows, marked),
            blocks.caption(SIGNS),
        ]

    def _with_place(self, at: int) -> Text:
        """A case's name, and where along the column and in the export it was found."""
        where = blocks.printable(place_of(self.loads[at]))
        return [blocks.in_a_cell(self.loads[at].case.name), blocks.toned(f" ({where})" if where else "", Tone.QUIET)]

    def _band(self, working: ShownWorking) -> Block:
        results = working.results
        name = self._case_name(results[0])
        title = blocks.sentence(", ".join(result.check for result in results), is_prose=True)
        shown = symbols_in(working.steps) & _UNFACTORED or DEMAND_FIELDS
        forces = {name: value for name, value in results[0].case.entered.items() if name in shown and value}
        loads = values_in_a_line(forces, self.guide.model, self.system)
        return blocks.band(title, [f"Case {name}. " if name else "", loads])

    def _working(self, working: Sequence[ShownWorking]) -> list[Block]:
        return [
            blocks.heading(
                "Calculation", f"a step that several checks share is given once; a bare clause is of {self.guide.title}"
            ),
            *(
                block
                for one in working
                for block in (self._band(one), *working_blocks(one, self.system, self.guide.title))
            ),
        ]

    def _scope(self, working: Sequence[ShownWorking]) -> list[Block]:
        used = [*provisions_in(working), *(result.clause for result in self.after.worst_of_each)]
        return [
            *blocks.remark_list("Scope and assumptions", [self.after.scope, *self.view.notes]),
            *provisions_to_confirm(used),
        ]


def provisions_to_confirm(used: Sequence[Provision]) -> list[Block]:
    rows: list[list[Text]] = [
        [provision.clause, provision.what, blocks.toned(str(provision.standing), Tone.CAUTION)]
        for provision in dict.fromkeys(used)
        if not provision.is_verified
    ]
    key = (
        "Not verified: the rule could not be compared with the text of the standard. Our own reading: the standard "
        "is silent, and xlconfine fills the gap. The engineer who signs should confirm each."
    )
    table = blocks.table("l l1 l", ("Clause", "Rule", "Standing"), rows)
    return [blocks.heading("Provisions to confirm"), table, blocks.caption(key)] if rows else []


def _outcome(result: CheckResult) -> list[Text]:
    return [
        "–" if result.resistance is None and not result.utilisation else utilisation_text(result.utilisation),
        blocks.meter(result.utilisation, TONE_OF[result.verdict]),
        blocks.verdict(result.verdict),
    ]
