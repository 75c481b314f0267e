"""The sheets of a column that gets no verdict: under a research model, or under a guide with no loads."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from string import ascii_lowercase

import numpy as np

from xlconfine.building.choice import guide_of
from xlconfine.building.confined import Solved
from xlconfine.building.section_analysis import Analysis
from xlconfine.errors import XCError, need
from xlconfine.models.result import RESULTS
from xlconfine.models.symbols import glossary_of
from xlconfine.quantity import CURVATURE, FORCE, MOMENT, STRAIN, STRESS
from xlconfine.remarks import Code, Severity
from xlconfine.render.pdf import blocks
from xlconfine.render.pdf.blocks import Block, Text, Tone
from xlconfine.render.pdf.canvas import NAVY
from xlconfine.render.pdf.chart import Curve, Mark, chart
from xlconfine.render.pdf.contents import Study
from xlconfine.render.pdf.design_sheets import SIGNS, provisions_to_confirm
from xlconfine.render.pdf.inputs import input_tables, load_columns
from xlconfine.render.pdf.interaction import interaction_charts, titled
from xlconfine.render.pdf.notation import symbol
from xlconfine.render.pdf.section_figure import section_figure, section_words
from xlconfine.render.pdf.working import working_blocks
from xlconfine.section.ductility import ductility
from xlconfine.views.charts import LoadMark
from xlconfine.views.formats import number_text, shown, shown_points, value_text
from xlconfine.views.working import defaults_in, provisions_in, whole_working

CURVE_POINTS = 80
NO_VERDICT = "NO VERDICT"


class MaterialSheets:
    def __init__(self, solved: Solved, study: Study) -> None:
        self.solved, self.column, self.model, self.system = solved, solved.column, solved.model, solved.column.units
        self.states = {"": solved}  # those whose curves are drawn, by their names in a chart
        if study.before is not None:
            self.states = {f"before: {study.before.model.name}": study.before, f"wrapped: {self.model.name}": solved}
        self.cases, self.load = [case for case in study.cases if case.entered], study.cases[0]
        self.calculation = need(study.calculation, "calculation")
        self.remarks = [*study.remarks, *self.calculation.remarks]

    def blocks(self, has_working: bool, audit: Sequence[Block] = ()) -> list[Block]:
        """An `audit` takes the place of the banner and the charts."""
        charts, working = [] if audit else self._charts(), whole_working(self.calculation)
        remarks = list(dict.fromkeys(self.remarks))
        return [
            *(audit or [self._banner()]),
            blocks.beside([section_figure(self.column)], self._results(), shares=(2, 3)),
            *blocks.remark_list("Warnings", (remark for remark in remarks if remark.severity <= Severity.WARNING)),
            *([blocks.heading("Curves", self.model.basis)] if charts else []),
            *(blocks.beside(*charts[at : at + 2]) for at in range(0, len(charts), 2)),
            *input_tables(self.column, self.model, self.column.given, defaults_in([working])),
            *self._cases(),
            *([blocks.heading("Calculation"), *working_blocks(working, self.system)] if has_working else []),
            *blocks.remark_list("Scope and assumptions", (one for one in remarks if one.severity > Severity.WARNING)),
            *provisions_to_confirm(provisions_in([working])),
        ]

    def _banner(self) -> Block:
        basis = blocks.sentence(self.model.basis)
        if guide_of(self.model) is not None:
            return blocks.banner(
                NO_VERDICT, Tone.PLAIN, blocks.strong(f"{basis}."), "No load was given, so nothing is checked."
            )
        lead = blocks.strong(f"{basis}, with no safety factors: not a design check.")
        return blocks.banner(NO_VERDICT, Tone.PLAIN, lead, f"{self.model.summary}.")

    def _results(self) -> list[Block]:
        rows: list[list[Text]] = []
        for name, quantity in RESULTS.items():
            typeset, description = glossary_of(self.model).term(name)
            value = value_text(getattr(self.solved.confinement, name), quantity, self.system)
            rows.append(
                [blocks.sentence(description, is_prose=True), blocks.math(symbol(typeset)), blocks.strong(value)]
            )
        section: list[Text] = [blocks.spanning("\n".join(section_words(self.column)), 3)]
        return [blocks.table("l1 l r", (), [section, *rows])]

    def _charts(self) -> list[list[Block]]:
        charts = [self._stress_and_strain()]
        if self.column.bars.fy is not None and self.column.bars.area:
            analyses = {name: Analysis(solved, self.load) for name, solved in self.states.items()}
            for draw in (self._interaction, self._moment_and_curvature):
                with suppress(XCError):  # the inputs need not describe a section that can be bent
                    charts += draw(analyses)
        return charts

    def _stress_and_strain(self) -> list[Block]:
        curves = []
        for name, solved in self.states.items():
            concrete = solved.confinement
            strain = np.union1d(np.linspace(0, 1, CURVE_POINTS) ** 2 * concrete.ecu, [concrete.ecc])
            points = shown_points(strain, concrete.stress(strain), (STRAIN, STRESS), self.system)
            curves.append(Curve(name, points, solved is not self.solved))
        peak = Mark((concrete.ecc, shown(concrete.fcc, STRESS, self.system)), NAVY)
        figure = chart(titled("ε_c", STRAIN, self.system), titled("σ_c", STRESS, self.system), curves, [peak])
        where = "The concrete inside the ties" if concrete.core_only else "The concrete"
        return [figure, blocks.caption(f"{where}, with its peak. The curve ends at {concrete.ends}.")]

    def _interaction(self, analyses: Mapping[str, Analysis]) -> list[list[Block]]:
        loads = [
            LoadMark(case.N, case.Mx or 0.0, case.My or 0.0, number)
            for number, case in enumerate(self.cases)
            if case.N is not None
        ]
        capacities = {name: analysis.capacity for name, analysis in analyses.items()}
        charts = interaction_charts(capacities, loads, self.system, has_contour=any(load.My for load in loads))
        # The section reads fields that the model alone does not, so its note on those that are ignored holds instead.
        self.remarks = [remark for remark in self.remarks if remark.code is not Code.IGNORED]
        self.remarks += [*analyses.values()][-1].diagram_status([], is_in_a_plane=False).remarks
        return charts

    def _moment_and_curvature(self, analyses: Mapping[str, Analysis]) -> list[list[Block]]:
        curves, ratios = [], []
        for name, analysis in analyses.items():
            response = analysis.at_load
            points = shown_points(response.path.curvature, response.path.M, (CURVATURE, MOMENT), self.system)
            curves.append(Curve(name, points, analysis.solved is not self.solved))
            said = analysis.response_status(response, []).remarks
            self.remarks += [remark for remark in said if remark.severity <= Severity.WARNING]
            with suppress(XCError):  # a section may yield before it bends
                ratios.append(number_text(ductility(response).ratio, 3) + (f" ({name})" if name else ""))
        events: dict[int, list[str]] = {}
        for event, at in sorted(response.events.items(), key=lambda item: item[1]):
            events.setdefault(at, []).append(event)
        marks = [Mark(points[at], NAVY, letter) for at, letter in zip(events, ascii_lowercase, strict=False)]
        figure = chart(titled("χ", CURVATURE, self.system), titled("M", MOMENT, self.system), curves, marks)
        key = "; ".join(
            f"({mark.label}) {', '.join(names)}" for mark, names in zip(marks, events.values(), strict=True)
        )
        load = value_text(self.load.axial, FORCE, self.system)
        words = f"Moment and curvature at N = {load}, up to {response.ends}: {key}."
        if ratios:
            words += f" Ultimate over yield curvature: {', '.join(ratios)}."
        return [[figure, blocks.caption(words)]]

    def _cases(self) -> list[Block]:
        if not self.cases:
            return []
        header, loads = load_columns(self.cases, self.model, self.system)
        rows = [[str(at + 1), blocks.printable(case.name), *loads[at]] for at, case in enumerate(self.cases)]
        table = blocks.table("r l4" + " r1" * len(header), ["", "Case", *header], rows)
        return [blocks.heading("Loads", "they get no verdict here"), table, blocks.caption(SIGNS)]
