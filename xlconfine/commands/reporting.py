"""From the files and options of `report` to its PDF."""

import datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from xlconfine.building.totals import counted
from xlconfine.commands import checking
from xlconfine.commands.console import Exit, Progress, tell
from xlconfine.commands.saving import replacing
from xlconfine.errors import InputError, XCError
from xlconfine.functions.audit import audit
from xlconfine.functions.model_choice import named_model
from xlconfine.inputs.files import read_grid
from xlconfine.inputs.grid import Grid, trimmed
from xlconfine.inputs.loads.sources import read_load_range
from xlconfine.inputs.reading import read_schedule
from xlconfine.models.result import Model
from xlconfine.remarks import TO_CONFIRM
from xlconfine.render.pdf.assembly import Report, error_of
from xlconfine.render.pdf.audit_sheets import Finding, findings_of
from xlconfine.render.pdf.contents import Contents, Inputs, Study
from xlconfine.render.pdf.press import Press, TitleBlock
from xlconfine.templates.filled import Form, read_forms

MOST_ERRORS_TOLD = 10
_NO_FONT = "warning: no font on this computer has some letters of your text, so they print as boxes: install one"


class Request(NamedTuple):
    files: checking.Files
    named: Model | None
    skips_unlisted: bool
    claimed: Path | None
    is_strict: bool = False

    @property
    def file(self) -> Path:
        return self.files.schedule

    @property
    def names(self) -> str:
        return ", ".join(dict.fromkeys([*self.files.names, *([self.claimed.name] if self.claimed else [])]))


def write_report(
    request: Request, title: TitleBlock, paper: str | None, has_working: bool, output: Path, force: bool
) -> Exit:
    contents, of_the_file = _read(request)
    title = title.over(of_the_file).over(TitleBlock(date=datetime.date.today().isoformat()))
    report = Report(contents, has_working)
    with TemporaryDirectory(prefix="xlconfine-") as folder, checking.stopping(request.file):
        press = Press(Path(folder), paper or ("letter" if contents.is_us else "a4"))
        with Progress("Typesetting", len(contents)) as progress:
            parts = report.print(press, progress)
        pdf = press.bind(parts, title, request.names)
    with replacing(output, force) as draft:
        draft.write_bytes(pdf)
    if not press.has_every_letter():
        tell(_NO_FONT)
    code = _tell_outcome(report, request.is_strict)
    tell(f"Wrote {output}: {counted(sum(part.sheets for part in parts), 'sheet')}")
    return code


def _read(request: Request) -> tuple[Contents, TitleBlock]:
    contents = Contents()
    with checking.stopping(request.file):
        forms = read_forms(request.file)
        if request.files.sheet is not None:
            forms = [form for form in forms if form.sheet.casefold() == request.files.sheet.strip().casefold()]
        if not forms:
            contents.add(_inputs_of_file(request))
        for form in forms:
            try:
                contents.add(_inputs_of_form(request, form), form.sheet * (len(forms) > 1))
            except XCError as error:
                if len(forms) == 1:
                    raise
                contents.add_error(form.sheet, error)
    return contents, TitleBlock(*forms[0].title_block) if forms else TitleBlock()


def _inputs_of_file(request: Request) -> Inputs:
    checking.need_loads_for(request.files, request.skips_unlisted)
    schedule, table = checking.read_inputs(request.files)
    findings = None
    if request.claimed is not None:
        findings = _audit(read_grid(request.file, schedule.sheet or None, request.files.encoding).rows, [], request)
    return Inputs(schedule, table, request.named, findings, request.skips_unlisted)


def _inputs_of_form(request: Request, form: Form) -> Inputs:
    if form.problem:
        raise InputError(f"the sheet {form.sheet} gives no result: {form.problem}")
    inputs, settings = trimmed(form.inputs), request.files.settings
    schedule = read_schedule(inputs, "the sheet", settings.for_any_table)
    table, own = checking.read_forces(request.files, schedule), read_load_range(trimmed(form.loads), schedule, settings)
    if own is not None and table is not None:
        raise InputError(f"the sheet {form.sheet} has loads of its own: clear them, or leave out --loads")
    if own is None and table is None:
        schedule = read_schedule(inputs, "the sheet", settings)
    checking.show_reading(request.files, form.sheet, schedule)
    if own is not None:
        checking.show_reading(request.files, form.sheet, own)
    findings = _audit(inputs, form.claimed, request) if form.claimed or request.claimed else None
    named = request.named or named_model(form.model or None, "model")
    before = None if request.named else named_model(form.model_before or None, "model_before")
    return Inputs(schedule, own or table, named, findings, request.skips_unlisted, before)


def _audit(column: Grid, claimed: Grid, request: Request) -> list[Finding]:
    if request.claimed is not None:
        with checking.stopping(request.claimed):
            claimed = read_grid(request.claimed, None, request.files.encoding).rows
    return findings_of(audit(column, claimed, request.named and request.named.name, None))


def _tell_outcome(report: Report, is_strict: bool) -> Exit:
    entries = report.entries
    errors = [(entry, error) for entry in entries if (error := error_of(entry))]
    for entry, error in errors[:MOST_ERRORS_TOLD]:
        tell(f"error: {entry.member_id if isinstance(entry, Study) else entry.member.member_id}: {error}")
    building = report.building
    for line in building.lines_to_confirm:
        tell(line)
    totals = building.totals
    audits = [study.findings for study in report.studies if study.findings is not None]
    wrong = sum(finding.is_wrong for findings in audits for finding in findings)
    counts = {
        "pass": totals.passing,
        f"of them {TO_CONFIRM}": totals.to_confirm,
        "fail": totals.failing,
        "with an error": len(errors),
        "with no verdict": sum(error_of(study) is None for study in report.studies),
    }
    outcome = ", ".join(f"{count} {what}" for what, count in counts.items() if count)
    tell(f"The audit found {counted(wrong, 'error')}" if audits else f"{counted(len(entries), 'column')}: {outcome}")
    if errors or (is_strict and totals.to_confirm):
        return Exit.BAD_ROWS
    return Exit.COLUMN_FAILS if totals.failing or wrong else Exit.GOOD
