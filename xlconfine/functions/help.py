"""XC_HELP, XC_WHY and XC_VERSION."""

import difflib
from typing import Any

from xlconfine._version import __version__
from xlconfine.errors import MESSAGE_LIMIT, InputError, XCError, is_error_text
from xlconfine.functions.catalogue import CATALOGUE, Argument, Table, call, declare, find
from xlconfine.functions.model_choice import MODELS
from xlconfine.functions.short_forms import SHORT_FORMS, short_column
from xlconfine.inputs.arguments import broadcast, one_cell
from xlconfine.inputs.fields import FIELDS, GROUPS
from xlconfine.inputs.labels import ALIASES, key, read_label
from xlconfine.inputs.units import SYSTEMS
from xlconfine.inputs.values import as_text, is_blank, quoted
from xlconfine.member.field import Field
from xlconfine.models.working import Working

GROUP = "Help"
WHY_ARGUMENTS = 12
FIELD_HEADER = ["field", "meaning", "SI unit", "US unit", "default", "also read as", "group"]


def field_row(field: Field) -> list[str]:
    units = [system[field.quantity].label if field.quantity else "" for system in SYSTEMS.values()]
    options = f": {', '.join(field.options)}" if field.choices and field.quantity is None else ""
    group = next(name for name, fields in GROUPS.items() if field in fields)
    return [field.name, field.help + options, *units, field.default, ", ".join(ALIASES.get(field.name, ())), group]


def _model_table(names: list[str]) -> Table:
    rows = (
        [
            name,
            MODELS[name].summary,
            MODELS[name].basis,
            ", ".join(f for f in FIELDS if f in MODELS[name].uses),
        ]
        for name in names
    )
    return [["model", "for", "gives", "reads"], *rows]


@declare(
    "XC_HELP",
    GROUP,
    "Table of the functions, the fields or the models, or the help on one of them.",
    [Argument("topic", "As text: functions (the default), fields, models, or the name of one of them.", True)],
    ("models",),
)
def help_on(topic: Any) -> Table:
    text = as_text(one_cell("topic", topic) or "functions").strip()
    wanted = key(text)
    if wanted in ("functions", "function"):
        return [
            ["function", "returns"],
            *([function.signature, function.help] for function in CATALOGUE.values()),
        ]
    if wanted in ("fields", "inputs"):
        return [FIELD_HEADER, *map(field_row, FIELDS.values())]
    if wanted == "models":
        return _model_table(list(MODELS))
    if label := read_label(text):
        return [FIELD_HEADER, field_row(label.field)]
    if models := [name for name in MODELS if key(name) == wanted]:
        return _model_table(models)
    try:
        function = find(text)
    except InputError:
        nearest = difflib.get_close_matches(text, [*CATALOGUE, *FIELDS, *MODELS], 1)
        hint = f"did you mean {nearest[0]}?" if nearest else "use functions, fields or models"
        raise InputError(f"topic {quoted(text)} is not known: {hint}") from None
    return [
        [function.signature, function.help],
        *([argument.name, argument.help] for argument in function.arguments),
    ]


def _short_form_warnings(name: str, arguments: list[Any]) -> list[str]:
    model, fields = SHORT_FORMS[name]
    working = Working()
    padded = [*arguments, *[None] * len(fields)][: len(fields)]
    broadcast(lambda **values: model.solve(short_column(**values), working).fcc, fields, padded)
    return [remark.text for remark in working.warnings]


@declare(
    "XC_WHY",
    GROUP,
    "Why a call gives an error, in words. Give the function's name, then the same arguments. "
    "For a quick formula, it also gives the warnings.",
    [
        Argument("function_name", 'The name of the function, as text, such as "XC_FCC".'),
        *(
            Argument(f"arg_{n}", f"Argument {n} of that function, in its own unit.", True)
            for n in range(1, WHY_ARGUMENTS + 1)
        ),
    ],
    ("XC_RECT_FCC", 34.0, 300.0, 150.0, 0.495, 230.0, 0.015),
)
def why(function_name: Any, *arguments: Any) -> str:
    try:
        cell = one_cell("function_name", function_name)
        if cell is None:
            raise InputError('function_name is empty: give a name such as "XC_FCC"')
        name = find(as_text(cell)).name
    except XCError as error:
        return str(error)
    given = list(arguments)
    while given and (is_blank(given[-1]) or given[-1] == [[None]]):
        given.pop()
    result = call(name, *given)
    table = result if isinstance(result, list) else [[result]]
    failed = [(index, cell) for index, row in enumerate(table, 1) for cell in row if is_error_text(cell)]
    if failed:
        row, text = failed[0]
        code, reason = text.split(" ", 1)
        rows = len({index for index, _ in failed})
        where = (
            f"row {row} of the result{f' (the first of {rows} with errors)' if rows > 1 else ''}: "
            if len(table) > 1
            else ""
        )
        return f"{where}{reason}"[: MESSAGE_LIMIT - len(code) - 3] + f" ({code})"
    warnings = _short_form_warnings(name, given) if name in SHORT_FORMS else []
    return "; ".join(["no error", *(f"warning: {text}" for text in warnings)])[:MESSAGE_LIMIT]


@declare("XC_VERSION", GROUP, "The version of xlconfine, as text.", [], ())
def version() -> str:
    return __version__
