"""Whose load each row of a table is, of which case, and where it acts."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from xlconfine.inputs.case_names import heads_combinations
from xlconfine.inputs.diagnostics import Diagnostic, Effect, Topic, fault, question, refusal
from xlconfine.inputs.labels import key, split_unit
from xlconfine.inputs.loads.joining import MemberId
from xlconfine.inputs.programs import Program, matching
from xlconfine.inputs.reading import Reading
from xlconfine.inputs.table import rows_with_a_value
from xlconfine.inputs.values import is_error_cell, listed, looks_numeric
from xlconfine.member.load_case import LOAD_FIELDS

MAX, MIN, UNSIGNED = "max", "min", "all"  # the steps of an envelope. The last gives the greater size, with no sign
_STARTS_OF_STEPS = {MAX: ("max", "máx", "maks", "massim", "+"), MIN: ("min", "mín", "-"), UNSIGNED: ("all",)}
# In a table that no program made, 'ULS max' is as likely one combination, and only the word tells an envelope.
_STEP_OF_ENVELOPE = r"(?P<case>.*(?<![a-z])(?:env|invil).*?)[\W_]+(?P<step>max|min)\W*"


class Case(NamedTuple):
    """A load case and a combination may have the same name."""

    name: str
    type: str  # as the table gives it


class Row(NamedTuple):
    at: int  # from 0 under the header
    member_id: MemberId  # its key
    case: Case
    step: str  # of an envelope, or nothing
    station: str
    sign: float = 1.0  # of its forces


class Rows(NamedTuple):
    each: list[Row]
    member_ids: dict[MemberId, MemberId]  # by their keys, in the order of the table
    diagnostics: list[Diagnostic]


def identify(reading: Reading, types: Mapping[str, str]) -> Rows:
    """The member, case and station of each row that holds a load. `types` are the cases', from another sheet."""
    names, storeys, cases, kinds, steps, stations = (
        _tidied(reading.names(role)) for role in ("name", "storey", "case", "case_type", "step", "station")
    )
    loaded, diagnostics = _loaded_rows(reading)
    _need_names(reading, loaded, [names, storeys, kinds, steps])
    # Thousands of rows share a few members and cases, so each of those is read once.
    member_texts = [(names[at], storeys[at]) for at in loaded]
    case_texts = [(cases[at], kinds[at], steps[at]) for at in loaded]
    keys = {texts: MemberId(*texts).key for texts in dict.fromkeys(member_texts)}
    cases_and_steps = {texts: _case_and_step(*texts, reading, types) for texts in set(case_texts)}
    member_ids: dict[MemberId, MemberId] = {}
    for texts, member_id in keys.items():
        member_ids.setdefault(member_id, MemberId(*texts))
    rows = [
        Row(at, keys[member], *cases_and_steps[case], stations[at])
        for at, member, case in zip(loaded, member_texts, case_texts, strict=True)
    ]
    if not all(case.name for case, _ in cases_and_steps.values()):
        rows = list(_with_cases_numbered(rows))
    program = reading.headings.program
    if program is not None and program.has_end_forces:
        rows = list(_with_signs_of_ends(rows, member_ids, has_nodes="station" in reading.given))
    return Rows(rows, member_ids, diagnostics)


def _with_cases_numbered(rows: list[Row]) -> Iterator[Row]:
    """A case that has no name is called by its row's number among those of its member."""
    counts = Counter[MemberId]()
    for row in rows:
        counts[row.member_id] += 1
        yield row if row.case.name else row._replace(case=Case(str(counts[row.member_id]), row.case.type))


def place_of(station: str, reading: Reading) -> str:
    """A station in words, as 'at 3.2 m' or 'at node 12'."""
    if not station:
        return ""
    program, entry = reading.headings.program, reading.given["station"].entry
    if program is not None and (program.has_end_forces or program.joined):
        return f"at node {station}"
    units = [*entry.units, *split_unit(entry.heading)[1]] if looks_numeric(station) else []
    return " ".join(["at", station, *units[:1]])


def _tidied(texts: list[str]) -> list[str]:
    known = {text: " ".join(text.split()) for text in set(texts)}
    return [known[text] for text in texts]


def _loaded_rows(reading: Reading) -> tuple[list[int], list[Diagnostic]]:
    """The rows that hold a load. A named row with no forces is unfilled in a form, but has lost them in an export."""
    loaded = rows_with_a_value([heading.entry for name, heading in reading.given.items() if name in LOAD_FIELDS])
    names, cases = reading.names("name"), reading.names("case")
    is_export = reading.headings.program is not None
    lost = [at for at in sorted(set(range(len(reading))).difference(loaded)) if cases[at] and (names[at] or is_export)]
    if is_export or not lost:
        return sorted(loaded + lost), []
    text = f"the loads have no forces in row {listed(reading.table.lines[at] for at in lost)}"
    return loaded, [Diagnostic(Topic.MISSING_LOAD, Effect.WARNING, text)]


def _need_names(reading: Reading, loaded: list[int], roles: Sequence[list[str]]) -> None:
    """Raises for an error in a row's name or the like, and for a load with no name among others that have one."""
    lines, names = reading.table.lines, roles[0]
    for texts in roles:
        for text in filter(is_error_cell, set(texts)):
            raise refusal(
                fault(Topic.BAD_VALUE, f"row {lines[texts.index(text)]} holds the error {text}: correct that cell")
            )
    if len(nameless := [lines[at] for at in loaded if not names[at]]) not in (0, len(loaded)):
        raise refusal(
            question(Topic.JOIN, f"row {listed(nameless)} has loads and no name", "Give the name of its column")
        )


def _case_and_step(name: str, kind: str, step: str, reading: Reading, types: Mapping[str, str]) -> tuple[Case, str]:
    """A row's case and its step of an envelope. A program may write the type and the step in the case's name."""
    program = reading.headings.program
    if "step" not in reading.given and (match := matching(_step_in_name(program, reading), name)):
        name, step = match["case"], match["step"]
    if program is not None and (match := matching(program.type_in_name, name)):
        name, kind = match["case"], match["type"]
    elif "case_type" not in reading.given and _heads_combinations(reading):
        kind = "combination"
    is_combination = program is not None and program.type_of(kind) == "factored"
    kind = types.get(name, kind) if is_combination else kind
    if "step" in reading.given and step.casefold().startswith(UNSIGNED):  # only a name marks that step
        step = ""
    steps = (one for one, starts in _STARTS_OF_STEPS.items() if step.casefold().startswith(starts))
    return Case(name, kind), next(steps, "")


def _step_in_name(program: Program | None, reading: Reading) -> str | None:
    if program is None:
        return _STEP_OF_ENVELOPE
    present = {key(heading.entry.heading) for heading in reading.headings.each if heading.entry.values}
    return None if program.concurrent_with and key(program.concurrent_with) in present else program.step_in_name


def _heads_combinations(reading: Reading) -> bool:
    case = reading.given.get("case")
    return case is not None and all(map(heads_combinations, filter(None, (case.entry.heading, case.joined))))


def _with_signs_of_ends(rows: list[Row], member_ids: Mapping[MemberId, MemberId], has_nodes: bool) -> Iterator[Row]:
    """End forces act on the member, so they turn round at its second node, which is the one listed second."""
    if not has_nodes:
        raise refusal(question(Topic.SIGN, "the signs of end forces cannot be told without their Node", "Include it"))
    first_nodes: dict[MemberId, str] = {}
    ends: dict[tuple[MemberId, Case, str], list[tuple[bool, int]]] = {}
    for run, (member_id, rows_of_run) in enumerate(groupby(rows, key=lambda row: row.member_id)):
        for row in rows_of_run:
            is_second = row.station != first_nodes.setdefault(member_id, row.station)
            ends.setdefault((member_id, row.case, row.step), []).append((is_second, run))
            yield row._replace(sign=-1.0 if is_second else 1.0)
    # Each case must have the first node and then the second, with no other member's rows between them.
    unpaired = [key for key, found in ends.items() if found != [(False, found[0][1]), (True, found[0][1])]]
    if unpaired:
        beams = listed(member_ids[member_id].name for member_id, _, _ in unpaired)
        text = f"beam {beams} does not have its first node and then its second in each case, so its signs are unknown"
        raise refusal(question(Topic.SIGN, text, "Export the end forces again, unsorted and unfiltered"))
