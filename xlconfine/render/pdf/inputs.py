"""The tables of a column's inputs and of its load cases."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

from xlconfine.inputs.fields import FIELDS, GROUPS
from xlconfine.member.column import Column
from xlconfine.member.load_case import LOAD_FIELDS, LoadCase
from xlconfine.models.result import Model
from xlconfine.models.symbols import glossary_of
from xlconfine.models.working import Step
from xlconfine.render.pdf import blocks
from xlconfine.render.pdf.blocks import Block, Text, Tone
from xlconfine.render.pdf.notation import symbol
from xlconfine.views.formats import INPUT_FIGURES, number_text, shown, unit_text, value_text

_IN_THE_TITLE = ("name", "storey", "case", "model", "units")


def input_tables(column: Column, model: Model, read: Collection[str], defaults: Iterable[Step]) -> list[Block]:
    """What the user gave of the fields that are `read`, and the `defaults` that the working took."""
    values = {step.symbol: step.value for step in defaults if step.symbol not in LOAD_FIELDS}
    values |= {name: value for name, value in column.entered.items() if name in read and name not in _IN_THE_TITLE}
    groups: list[list[list[Text]]] = []
    lists: list[list[Text]] = []
    for group, fields in GROUPS.items():
        rows: list[list[Text]] = []
        for name in (field.name for field in fields if field.name in values):
            (lists if FIELDS[name].is_list else rows).append(_row(name, values[name], column, model))
        if rows:
            groups.append([[blocks.strong(group.capitalize()), "", ""], *rows])
    half = sum(map(len, groups)) / 2
    split = min(range(1, len(groups) + 1), key=lambda at: abs(sum(map(len, groups[:at])) - half), default=0)
    sides = ([row for group in side for row in group] for side in (groups[:split], groups[split:]))
    tables = [blocks.beside(*([blocks.table("l1 l r", (), rows)] if rows else [] for rows in sides))]
    if lists:
        tables.append(blocks.table("l1 l l2", (), lists))
    return [blocks.heading("Inputs"), *tables]


def _row(name: str, value: Any, column: Column, model: Model) -> list[Text]:
    field, system = FIELDS[name], column.units
    typeset, description = glossary_of(model).term(name)
    text: Text
    if isinstance(value, tuple):
        numbers = "; ".join(number_text(shown(entry, field.quantity, system), INPUT_FIGURES) for entry in value)
        text = f"{numbers} {unit_text(field.quantity, system)}"
    elif isinstance(value, bool):
        text = "yes" if value else "no"
    else:
        text = value if isinstance(value, str) else value_text(value, field.quantity, system, INPUT_FIGURES)
    what: list[Text] = [blocks.sentence(description or field.help, is_prose=True)]
    if name not in column.given:
        what.append(blocks.toned(" (default)", Tone.QUIET))
    return [what, blocks.math(symbol(typeset)) if description else "", text]


def load_columns(cases: Sequence[LoadCase], model: Model, system: str) -> tuple[list[Text], list[list[Text]]]:
    """The header and rows of the loads that any case has."""
    entered = [case.entered for case in cases]
    names = [name for name in FIELDS if any(name in one for one in entered)]
    header: list[Text] = []
    for name in names:
        typeset, description = glossary_of(model).term(name)
        title = blocks.math(symbol(typeset)) if description else name.replace("_", " ")
        header.append([title, f"\n{unit_text(FIELDS[name].quantity, system)}"])

    def cell(name: str, value: Any) -> Text:
        if value is None or isinstance(value, str):
            return value or "–"
        return number_text(shown(value, FIELDS[name].quantity, system), INPUT_FIGURES - 1)

    return header, [[cell(name, one.get(name)) for name in names] for one in entered]


def values_in_a_line(values: Mapping[str, float], model: Model, system: str) -> Text:
    words: list[Text] = []
    for name, value in values.items():
        amount = value_text(value, FIELDS[name].quantity, system, INPUT_FIGURES - 1)
        typeset = blocks.math(symbol(glossary_of(model).term(name).typeset))
        words += [", " if words else "", typeset, f"\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}{amount}"]
    return words or ""
