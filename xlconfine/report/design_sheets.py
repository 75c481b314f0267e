"""The sheets of a column under a design guide: its verdict first, then all that leads to it."""

from collections.abc import Iterator, Sequence

from xlconfine.building.design import Building
from xlconfine.building.outcome import Checked
from xlconfine.checks.assessment import worst
from xlconfine.checks.bending import AXIAL, TENSION
from xlconfine.checks.plies import Design
from xlconfine.checks.result import NOT_CHECKED, CheckResult
from xlconfine.errors import XCError, need
from xlconfine.inputs.quantity_fields import QUANTITY_FIELDS
from xlconfine.member.load_case import DEMAND_FIELDS
from xlconfine.models.working import Provision
from xlconfine.printed.findings import attributed
from xlconfine.remarks import Code, Severity
from xlconfine.report import blocks
from xlconfine.report.blocks import TONE_OF, Block, Text, Tone
from xlconfine.report.canvas import GREEN, RED
from xlconfine.report.inputs import input_tables, load_columns, values_in_a_line
from xlconfine.report.interaction import Load, interaction_charts
from xlconfine.report.notation import utilisation_text, value_text
from xlconfine.report.plies_chart import plies_charts
from xlconfine.report.section_figure import section_figure, section_words
from xlconfine.report.summary import area_text, how_read_table
from xlconfine.report.working import WorkingPages, working_of
from xlconfine.section.capacity import Capacity

MATERIALS = ("fco", "fcd", "fy", "fyd", "Ef", "eps_fu", "ffu")
_QUANTITIES = {field.name for field in QUANTITY_FIELDS}
_UNFACTORED = {"N_dead", "N_live"}
MOST_MARKS = 300
LONGEST_CASE_NAME = 26  # two lines in the table of checks
SIGNS = "Compression is positive. Mx acts in the plane of h and compresses the face at +y; My compresses that at +x."
_RADIAL = "A resistance in bending is at the load's own eccentricity, with N and M rising together, and not at its N."


def plies_text(count: int) -> str:
    return f"{count} {'ply' if count == 1 else 'plies'}" if count else "no wrap"


class DesignSheets:
    """`alone` is a building of this one column. Past `most_cases`, only those used most are listed."""

    def __init__(self, outcome: Checked, design: Design, alone: Building, most_cases: int) -> None:
        self.alone = alone
        self.outcome, self.design, self.after, self.most_cases = outcome, design, design.after, most_cases
        self.column, self.guide = need(outcome.member.column, "column"), design.subject.guide
        self.system = self.column.units
        self.numbers = {id(case): number for number, case in enumerate(design.cases, 1)}
        said = (remark for result in self.after.worst_of_each for remark in self.after.remarks_on(result))
        self.remarks = attributed(list(dict.fromkeys([*outcome.remarks, *alone.remarks, *said])), self.after)

    def blocks(self, has_working: bool, follows_summary: bool) -> list[Block]:
        working = working_of(self.after, self._band)
        warnings = [remark for remark in self.remarks if remark.severity <= Severity.WARNING]
        return [
            self._banner(),
            blocks.beside([section_figure(self.column)], [self._particulars()], shares=(2, 3)),
            blocks.heading("Checks", "each at the load case that governs it"),
            self._checks(),
            *[blocks.caption(_RADIAL)] * any(result.load for result in self.after.worst_of_each),
            *blocks.remark_list("Warnings", warnings),
            *self._charts(),
            *input_tables(self.column, self.guide.model, self.guide.reads | _QUANTITIES, working.inputs),
            *self._cases(),
            *([] if follows_summary else how_read_table(self.alone)),
            *self._working(working) * has_working,
            *self._scope(working),
        ]

    def _case_name(self, result: CheckResult) -> str:
        number, name = self.numbers[id(result.case)], blocks.printable(result.case.name)
        if len(self.numbers) == 1:
            return name
        return f"{number}: {name}" if name and name != str(number) else str(number)

    def _short_case_name(self, result: CheckResult) -> str:
        """The table of load cases has the whole name."""
        name = self._case_name(result)
        return name if len(name) <= LONGEST_CASE_NAME else str(self.numbers[id(result.case)])

    def _banner(self) -> Block:
        governing, case = self.after.governing, self._case_name(self.after.governing)
        lead = f"Utilisation {utilisation_text(governing.utilisation)} with {plies_text(self.design.subject.plies)}."
        left_out = ", ".join(dict(self.after.omissions))
        return blocks.banner(
            governing.verdict,
            Tone.CAUTION if self.outcome.critical else TONE_OF[governing.verdict],
            [
                blocks.strong(lead),
                f" {blocks.sentence(governing.check, is_prose=True)} governs",
                f", in case {case}" * bool(case),
                ".",
            ],
            *(blocks.line_to_confirm(blocks.printable(one.remark().text)) for one in self.outcome.critical),
            f"Not checked: {left_out}.",
        )

    def _particulars(self) -> Block:
        design, needed = self.design, self.outcome.plies_needed
        rows: list[list[Text]] = [["Section", "\n".join(section_words(self.column))], ["Materials", self._materials()]]
        if design.subject.plies:
            before = design.before.governing
            rows.append(
                [
                    "Without the wrap",
                    [blocks.verdict(before.verdict), f" at {utilisation_text(before.utilisation)}: {before.check}"],
                ]
            )
        if isinstance(needed, XCError):
            why = "no number of plies passes" if self.outcome.is_hopeless else "not known"
            rows.append(["Wrap needed", [blocks.toned(why, Tone.BAD, True), ": see the warnings"]])
        else:
            rows.append(["Wrap needed", plies_text(needed) if needed else "none: it passes as it is"])
        if area := self.outcome.frp_area:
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
                    *[blocks.in_a_cell(self._short_case_name(result))] * has_cases,
                    demand,
                    resistance,
                    *_outcome(result),
                ]
            )
        for check, reason in self.after.omissions:
            words = blocks.toned(f"{NOT_CHECKED}: {reason}", Tone.QUIET)
            rows.append([blocks.sentence(check, is_prose=True), blocks.spanning(words, 6 + has_cases)])
        header = ("Check", "Clause", *["Case"] * has_cases, "Demand", "Resistance", "Ratio", "", "")
        layout = ("l38 l46 l24" if has_cases else "l48 l60") + " r19 r19 r11 l16 l11"
        return blocks.table(layout, header, rows, [results.index(self.after.governing)])

    def _charts(self) -> list[Block]:
        try:
            if self.guide.section is None:
                heading, charts = blocks.heading("What each ply does"), plies_charts(self.design, self._case_name)
            else:
                heading = blocks.heading("Design resistance", "marks: the load cases, at their design moments")
                charts = interaction_charts(self._capacities(), list(self._design_loads()), self.system)
        except XCError:  # a column under axial load alone need not place its bars, nor a bare one describe a wrap
            return []
        return [heading, blocks.beside(*charts)]

    def _capacities(self) -> dict[str, Capacity]:
        subject = self.design.subject
        wrapped = {f"with {plies_text(subject.plies)}": subject.capacity} if subject.plies else {}
        return {"without the wrap": self.design.before.subject.capacity} | wrapped

    def _design_loads(self) -> Iterator[Load]:
        """For each case, the load that uses the section most; the greatest first."""
        on_the_section: dict[int, list[CheckResult]] = {}
        for result in self.after.results:
            if result.load is not None:
                on_the_section.setdefault(id(result.case), []).append(result)
        for result in self.after.results:
            if result.check in (AXIAL, TENSION):  # a case with no moment meets no other check of the section
                on_the_section.setdefault(id(result.case), [result])
        chosen = sorted(map(worst, on_the_section.values()), key=lambda result: -result.utilisation)
        for result in chosen[:MOST_MARKS]:
            label = str(self.numbers[id(result.case)]) * (len(self.numbers) > 1)
            load = result.load or (result.case.axial, 0.0, 0.0)
            is_too_slender = any(remark.code is Code.TOO_SLENDER for remark in result.remarks)
            yield Load(*load, GREEN if result.passes else RED, label, result.utilisation, is_too_slender)

    def _cases(self) -> list[Block]:
        cases, results = self.design.cases, self.after.worst_by_case
        governing = {id(result.case) for result in self.after.worst_of_each}
        used = [0.0 if result is None else result.utilisation for result in results]
        order = sorted(range(len(cases)), key=lambda at: (id(cases[at]) not in governing, -used[at]))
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
        marked = [row for row, at in enumerate(listed) if cases[at] is self.after.governing.case and len(listed) > 1]
        return [
            blocks.heading("Load cases", aside * (len(listed) < len(cases))),
            blocks.table(layout, ["", "Case", *header, "Governed by", "Ratio", ""], rows, marked),
            blocks.caption(SIGNS),
        ]

    def _with_place(self, at: int) -> Text:
        """A case's name, and where along the column and in the export it was found."""
        load = self.outcome.member.loads[at]
        where = ", ".join(filter(None, [blocks.printable(load.place), "envelope" * load.is_envelope]))
        return [blocks.in_a_cell(load.case.name), blocks.toned(f" ({where})" * bool(where), Tone.QUIET)]

    def _band(self, results: Sequence[CheckResult], symbols: set[str]) -> Block:
        """`symbols` are those in the equations under it."""
        name = self._case_name(results[0])
        title = blocks.sentence(", ".join(result.check for result in results), is_prose=True)
        shown = symbols & _UNFACTORED or DEMAND_FIELDS
        forces = {name: value for name, value in results[0].case.entered.items() if name in shown and value}
        loads = values_in_a_line(forces, self.guide.model, self.system)
        return blocks.band(title, [f"Case {name}. " * bool(name), loads])

    def _working(self, working: WorkingPages) -> list[Block]:
        return [
            blocks.heading(
                "Calculation", f"a step that several checks share is given once; a bare clause is of {self.guide.title}"
            ),
            *working.blocks,
        ]

    def _scope(self, working: WorkingPages) -> list[Block]:
        said_above = (Code.GOVERNS, Code.NOT_CHECKED)
        notes = [
            remark for remark in self.remarks if remark.severity > Severity.WARNING and remark.code not in said_above
        ]
        used = [*working.provisions, *(result.clause for result in self.after.worst_of_each)]
        return [*blocks.remark_list("Scope and assumptions", [self.after.scope, *notes]), *provisions_to_confirm(used)]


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
    return [blocks.heading("Provisions to confirm"), table, blocks.caption(key)] * bool(rows)


def _outcome(result: CheckResult) -> list[Text]:
    return [
        "–" if result.resistance is None and not result.utilisation else utilisation_text(result.utilisation),
        blocks.meter(result.utilisation, TONE_OF[result.verdict]),
        blocks.verdict(result.verdict),
    ]
