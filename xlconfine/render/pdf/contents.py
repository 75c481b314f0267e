"""What goes into a report: the columns of its inputs, each with a verdict, with results alone, or with an error."""

from dataclasses import asdict, dataclass, field, replace
from typing import NamedTuple

from xlconfine.building.calculation import Calculation
from xlconfine.building.choice import choose_model, find_model, guide_of
from xlconfine.building.confined import Solved, solve
from xlconfine.building.members import Member, members_of
from xlconfine.errors import InputError, XCError
from xlconfine.inputs.block import Block, build_block
from xlconfine.inputs.loads.joining import MemberId
from xlconfine.inputs.loads.loading import loading_of_one
from xlconfine.inputs.loads.table import LoadTable
from xlconfine.inputs.reading import Reading
from xlconfine.inputs.values import as_text
from xlconfine.member.column import Column
from xlconfine.member.load_case import LoadCase
from xlconfine.models.result import Model
from xlconfine.remarks import Remark
from xlconfine.render.pdf.audit_sheets import Finding


class Inputs(NamedTuple):
    """One block or schedule."""

    schedule: Reading
    loads: LoadTable | None = None
    named: Model | None = None  # in place of each row's own
    findings: list[Finding] | None = None  # of an audit
    skips_unlisted: bool = False
    before: Model | None = None  # for the column without its wrap, to be drawn beside it


@dataclass(eq=False)
class Study:
    """A column that gets no verdict."""

    member_id: MemberId
    result: Solved | XCError
    cases: list[LoadCase] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    findings: list[Finding] | None = None
    before: Solved | None = None
    calculation: Calculation | None = None


@dataclass
class Contents:
    members: list[Member] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)  # on the members' tables as a whole
    studies: list[Study] = field(default_factory=list)

    def add(self, inputs: Inputs, sheet: str = "") -> None:
        """Raises for a fault of a whole table. `sheet` tells apart those of a workbook that has several."""
        block = build_block(inputs.schedule)
        rows = [row for row in range(len(block)) if row not in block.blank]
        if not rows:
            raise InputError("there is a header row and no values under it")
        unchecked = [row for row in rows if not _is_checked(inputs, row)]
        if len(unchecked) < len(rows):
            found = members_of(inputs.schedule, inputs.loads, inputs.named, set(unchecked), inputs.skips_unlisted)
            for member in found.members:
                member.member_id = _named(member.member_id, sheet, member.line)
            self.members += found.members
            self.remarks += [remark for remark in found.remarks if remark not in self.remarks]
        columns = dict(block.columns())
        for row in unchecked:
            member_id = MemberId(block.names[row], block.name_of("storey", row))
            try:
                study = _study(inputs, block, row, columns, member_id)
            except XCError as error:
                study = Study(member_id, error.with_traceback(None))
            self.studies.append(
                replace(study, member_id=_named(member_id, sheet, block.line_of(row) if block.is_schedule else None))
            )

    def add_error(self, sheet: str, error: XCError) -> None:
        """For one sheet of several, which cannot be read at all."""
        self.members.append(Member(_named(MemberId("", ""), sheet, None), [0], error=error))

    def __len__(self) -> int:
        return len(self.members) + len(self.studies)

    @property
    def is_us(self) -> bool:
        """Whether every column that could be read is in US units."""
        columns = [member.column for member in self.members]
        columns += [study.result.column for study in self.studies if not isinstance(study.result, XCError)]
        return {column.units for column in columns if column} == {"US"}


def _named(member_id: MemberId, sheet: str, line: int | None) -> MemberId:
    name = member_id.name or (f"row {line}" if line else "")
    return member_id._replace(name=f"{name} on sheet {sheet}".strip() if sheet else name)


def _is_checked(inputs: Inputs, row: int) -> bool:
    """A row is checked if it has a guide and there are loads. With a table of loads, so is every row of a schedule."""
    schedule = inputs.schedule
    if inputs.findings is not None:
        return False
    name = as_text(schedule.given["model"].entry.cells[row]) if "model" in schedule.given else ""
    try:
        model = inputs.named or (find_model(name) if name else None)
    except XCError:  # it may be a guide's name, misspelt
        return True
    if inputs.loads is not None:
        return not schedule.table.is_list or model is None or guide_of(model) is not None
    return schedule.may_have_loads and model is not None and guide_of(model) is not None


def _study(inputs: Inputs, block: Block, row: int, columns: dict[int, Column], member_id: MemberId) -> Study:
    if row in block.errors:
        raise block.errors[row]
    column = columns[row]
    loading = loading_of_one(block, row, column, inputs.loads)
    cases, remarks = loading.cases, block.remarks_of(row) if inputs.loads is None else loading.remarks
    model = choose_model(column, inputs.named, cases[0])
    if guide_of(model) is not None and cases[0].has_demand:
        loading.need_certain()
    before = None
    if inputs.before is not None and column.is_wrapped:
        before = solve(column.with_fields(**dict.fromkeys(asdict(column.wrap))), inputs.before)
    solved = solve(column, model)
    return Study(member_id, solved, cases, remarks, inputs.findings, before, Calculation(column, cases[0], model))
