"""Which cases of a table are combinations to be checked, and which are single loads that nobody has factored."""

import re
from collections.abc import Collection, Iterator, Sequence
from enum import Enum
from fnmatch import fnmatchcase

from xlconfine.checks.assumptions import Assumption
from xlconfine.inputs import case_names as named
from xlconfine.inputs.diagnostics import Diagnostic, Effect, Topic, assumed, fault, question, refusal
from xlconfine.inputs.headings import Headings
from xlconfine.inputs.loads.rows import Case
from xlconfine.inputs.programs import CaseType, Program, matching, programs
from xlconfine.inputs.values import listed, quoted

NAME_THEM = "name the cases to check, with --cases or a row 'cases' above the header"


class Choice(Enum):
    """What is done with a case, and why."""

    NAMED = "checked: it is named in cases"
    FACTORED = "checked: its type is a combination"
    UNTYPED = "checked: it is taken as factored"
    BY_NAME = "checked: it is named like a combination, though its type is not one"
    NOT_NAMED = "left out: it is not named in cases"
    UNFACTORED = "left out: its type is not a factored combination"
    SINGLE = "left out: it is named like one load"
    NONLINEAR = "left out: it is nonlinear, or of a type that is not known"

    @property
    def is_checked(self) -> bool:
        return self in (Choice.NAMED, Choice.FACTORED, Choice.UNTYPED, Choice.BY_NAME)


def choose(cases: Collection[Case], headings: Headings) -> dict[Case, Choice]:
    """What is done with each case: as the user names them, or else by its type and name."""
    if wanted := headings.settings.cases:
        names = _named({case.name: None for case in cases}, wanted)
        return {case: Choice.NAMED if case.name in names else Choice.NOT_NAMED for case in cases}
    return {case: _choice_by_type(case, headings.program) for case in cases}


def type_of(case: Case, program: Program | None) -> CaseType | None:
    """The type of a case. A table that no program made may use any program's words."""
    candidates = [program] if program and program.case_types else [one for one in programs() if not one.type_in_name]
    return next(filter(None, (one.type_of(case.type) for one in candidates)), None)


def _choice_by_type(case: Case, program: Program | None) -> Choice:
    is_named_factored = named.is_factored(case.name) and not named.are_unfactored([case.name])
    match type_of(case, program):
        case CaseType.FACTORED:
            return Choice.FACTORED
        case CaseType.STATIC | CaseType.NONLINEAR if is_named_factored:
            return Choice.BY_NAME
        case CaseType.NONLINEAR:
            return Choice.NONLINEAR
        case None if program is None:
            return Choice.UNTYPED
        case None if case.type:
            return Choice.NONLINEAR
        case None:
            is_single = named.is_single(case.name) or (program and matching(program.single_loads, case.name))
            return Choice.SINGLE if is_single else Choice.UNTYPED
    return Choice.UNFACTORED


def on_choices(choices: dict[Case, Choice], headings: Headings) -> Iterator[Diagnostic]:
    """What is said, asked and assumed of the cases that are checked and left out."""

    def names(*wanted: Choice) -> list[str]:
        return [case.name for case, choice in choices.items() if choice in wanted]

    checked = [case.name for case, choice in choices.items() if choice.is_checked]
    left_out = {
        "not named, so left out": names(Choice.NOT_NAMED),
        "left out as unfactored": names(Choice.UNFACTORED, Choice.SINGLE),
        "left out, since their type is not a combination": names(Choice.NONLINEAR),
    }
    yield from (
        Diagnostic(Topic.CASES_LEFT_OUT, Effect.SCOPE, f"{why}: {listed(left)}")
        for why, left in left_out.items()
        if left
    )
    if names(Choice.NAMED):
        return
    # An export that gives no types holds its single loads too, so some name must show a combination.
    is_export = headings.program is not None and not headings.is_described
    is_untyped_export = is_export and not names(Choice.FACTORED, Choice.BY_NAME)
    shows_combination = any(named.is_combination(name) or named.is_sum(name) for name in checked)
    if named.are_unfactored(checked) or (is_untyped_export and not shows_combination):
        text = f"no case is known to be a factored combination ({listed(case.name for case in choices)})"
        yield question(Topic.UNFACTORED, text, f"Add some, or {NAME_THEM}")
    elif doubtful := list(filter(named.seems_unfactored, checked)):
        text = f"named like unfactored cases, and checked as factored: {listed(doubtful)}"
        yield Diagnostic(Topic.UNFACTORED, Effect.WARNING, text)
    if len(by_name := names(Choice.BY_NAME)) == len(checked) > 0:
        words = (
            f"no case is of the type of a combination, so {listed(by_name, 3)} is taken for one by its name",
            "if it is a single load",
        )
        yield assumed(Topic.UNFACTORED, Assumption(*words, "cases", "Name the factored cases with --cases"))


def _named(cases: Collection[str], wanted: Sequence[str]) -> set[str]:
    """The cases that are wanted: by name or STAAD's number, with * for any text. Commas or semicolons part names."""
    taken: set[str] = set()
    for text in wanted:
        for pattern in [text] if _matching(cases, text) else filter(None, map(str.strip, re.split("[,;]", text))):
            if not (found := _matching(cases, pattern)):
                raise refusal(
                    fault(Topic.BAD_SETTING, f"there is no case {quoted(pattern)}: the table has {listed(cases)}")
                )
            taken |= found
    return taken


def _matching(cases: Collection[str], pattern: str) -> set[str]:
    pattern = pattern.casefold().replace("[", "[[]")

    def forms(case: str) -> list[str]:
        number = named.NUMBERED.match(case)
        return [case, named.title_of(case), number[1]] if number else [case]

    return {case for case in cases if any(fnmatchcase(form.casefold(), pattern) for form in forms(case))}
