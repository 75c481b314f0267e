"""A whole report: each column's sheets, with a summary in front of them where there are several."""

from collections.abc import Callable, Iterator
from itertools import accumulate

import numpy as np

from xlconfine.building.building import Building, check_in_full
from xlconfine.building.members import Members
from xlconfine.building.outcome import Outcome, Unchecked
from xlconfine.checks.design import Design
from xlconfine.checks.result import ERROR
from xlconfine.errors import XCError, need
from xlconfine.inputs.loads.joining import MemberId
from xlconfine.render.pdf import blocks
from xlconfine.render.pdf.audit_sheets import audit_blocks
from xlconfine.render.pdf.blocks import Block, Tone, printable
from xlconfine.render.pdf.contents import Contents, Study
from xlconfine.render.pdf.design_sheets import DesignSheets
from xlconfine.render.pdf.material_sheets import MaterialSheets
from xlconfine.render.pdf.press import Part, Press, Printed
from xlconfine.render.pdf.summary import building_summary, results_summary
from xlconfine.views.building import BuildingView
from xlconfine.views.column import ColumnView

MOST_CASES_ALONE, MOST_CASES_AMONG_MANY = 1000, 25  # that a column's sheets list


class Report:
    """Each column is checked as the press comes to it, so that the work is done once, and beside the typesetting."""

    def __init__(self, contents: Contents, has_working: bool = True) -> None:
        self.members, self.studies = Members(contents.members, contents.remarks), contents.studies
        self.has_working, self.has_summary = has_working, len(contents) > 1
        self.outcomes: list[Outcome] = []

    @property
    def building(self) -> BuildingView:
        return BuildingView(Building.of(self.members, self.outcomes))

    @property
    def entries(self) -> list[Outcome | Study]:
        return [*self.outcomes, *self.studies]

    def print(self, press: Press, progress: Callable[[int], None]) -> list[Printed]:
        """`progress` hears how many columns are done."""
        columns = press.print_each(self._parts(progress))
        if not self.has_summary:
            return columns
        building, entries = self.building, list(filter(self._has_sheets, self.entries))
        summary_sheets = 1
        while True:  # the summary gives the numbers of the sheets that follow it
            starts = accumulate((printed.sheets for printed in columns), initial=summary_sheets + 1)
            summary = press.print(self._summary(building, dict(zip(entries, starts, strict=False))))
            if summary.sheets == summary_sheets:
                return [summary, *columns]
            summary_sheets = summary.sheets

    def _has_sheets(self, entry: Outcome | Study) -> bool:
        """A summary says all that there is to say of an error."""
        return not self.has_summary or error_of(entry) is None

    def _parts(self, progress: Callable[[int], None]) -> Iterator[Part]:
        for outcome, design in check_in_full(self.members):
            self.outcomes.append(outcome)
            if self._has_sheets(outcome):
                yield self._design_part(outcome, design)
            progress(len(self.outcomes))
        for done, study in enumerate(self.studies, len(self.outcomes) + 1):
            if self._has_sheets(study):
                yield self._study_part(study)
            progress(done)

    def _summary(self, building: BuildingView, sheets: dict[Outcome | Study, int]) -> Part:
        outcomes, found = building.outcomes, []
        if outcomes:
            found += building_summary(
                building, len(self.studies), {one: sheets[one] for one in outcomes if one in sheets}
            )
        if self.studies:
            found += results_summary([(study.member_id, study.result, sheets.get(study, 0)) for study in self.studies])
        guides = dict.fromkeys(one.member.guide.title for one in outcomes if one.member.guide)
        return Part("Summary", "; ".join(guides), found)

    @np.errstate(all="ignore")
    def _design_part(self, outcome: Outcome, design: Design | None) -> Part:
        title = _title(outcome.member.member_id)
        if isinstance(outcome, Unchecked):
            return Part(title, "", [_error_banner(outcome.error)])
        design = need(design, "design")
        most = MOST_CASES_AMONG_MANY if self.has_summary else MOST_CASES_ALONE
        member, alone = outcome.member, Building.of(self.members, [outcome])
        view = ColumnView(design, need(member.column, "column"), [*member.remarks, *alone.remarks])
        sheets = DesignSheets(view, member.loads, BuildingView(alone), most)
        return Part(title, design.context.guide.title, sheets.blocks(self.has_working, self.has_summary))

    @np.errstate(all="ignore")
    def _study_part(self, study: Study) -> Part:
        title = _title(study.member_id)
        if isinstance(study.result, XCError):
            return Part(title, "", [_error_banner(study.result)])
        model = study.result.model
        lead = [] if study.findings is None else audit_blocks(study.findings, model)
        found = MaterialSheets(study.result, study).blocks(self.has_working, lead)
        return Part(title if study.findings is None else f"{title}: audit", f"{model.name}: {model.basis}", found)


def error_of(entry: Outcome | Study) -> XCError | None:
    if isinstance(entry, Study):
        return entry.result if isinstance(entry.result, XCError) else None
    return entry.error if isinstance(entry, Unchecked) else None


def _title(member_id: MemberId) -> str:
    name, storey = map(printable, member_id)
    return ", ".join(filter(None, [f"Column {name}".strip(), storey]))


def _error_banner(error: XCError) -> Block:
    return blocks.banner(ERROR, Tone.CAUTION, blocks.strong("This column has no result and no verdict."), str(error))
