"""The process that calculates for Calc: a line of JSON in for each call, and a line out for its result."""

import json
import re
import sys
from typing import Any

from xlconfine.errors import InputError, XCError
from xlconfine.functions.catalogue import CATALOGUE, Argument, call, find

NEVER_NUMBERS = ("model", "method", "code", "topic", "component", "loads", "direction", "definition", "detail")


def answer(name: str, arguments: list[Any], bare_zeros: list[int]) -> Any:
    """`bare_zeros` are the positions that hold a 0 which came from no cell.

    Calc passes a skipped argument as such a 0, so it may have been typed or not. Where the two readings
    give different results, the call is refused.
    """
    arguments = [_padded(**argument) if isinstance(argument, dict) else argument for argument in arguments]
    if not bare_zeros:
        return call(name, *arguments)
    asks_why = name == "XC_WHY"
    declared = _declared(str(arguments[0])) if asks_why else _declared(name)
    for position, argument in enumerate(declared, start=1 if asks_why else 0):
        if position not in bare_zeros:
            continue
        skipped = [*arguments[:position], None, *arguments[position + 1 :]]
        if argument.name in NEVER_NUMBERS:
            arguments = skipped
        elif argument.optional and _result(name, arguments) != _result(name, skipped):
            reason = InputError(
                f'{argument.name}: Calc cannot tell 0 from a skipped argument. Write "" for the default, '
                "or put the 0 in a cell"
            )
            return str(reason) if asks_why else reason.cell_text
    return call(name, *arguments)


def _padded(corner: list[list[Any]], height: int, width: int) -> list[list[Any]]:
    """A long range, of which the bridge sends only the filled corner. Its empty rows are one list, shared."""
    margin, empty = [None] * (width - len(corner[0])), [None] * width
    return [row + margin for row in corner] + [empty] * (height - len(corner))


def _declared(name: str) -> tuple[Argument, ...]:
    try:
        return find(name).arguments
    except XCError:
        return ()


def _result(name: str, arguments: list[Any]) -> Any:
    """For XC_WHY, the result of the call that it asks about."""
    if name == "XC_WHY":
        name, *arguments = arguments
        arguments = arguments[: len(_declared(name))]
    return call(name, *arguments)


def answer_macro(request: dict[str, Any]) -> Any:
    """A cell's call always arrives as a list, so no formula can reach this."""
    if "relink" in request:
        return [without_addin_links(formula) for formula in request["relink"]]
    from xlconfine.hosts import report_job

    return report_job.step(*request["report"])


def without_addin_links(formula: str) -> str:
    """Excel saves XC_FCC( as [1]!XC_FCC(, where 1 counts the workbook's links. Text and other links are kept.

    Saved from there as .ods, it comes back as #REF!1!XC_FCC(.
    """

    def bare(found: re.Match[str]) -> str:
        name = (found["name"] or "").upper()
        return name if name in CATALOGUE else found[0]

    return re.sub(r"""(?i)"[^"]*"|'[^']*'|(?:\[\d+\]|#REF!\d+)!(?P<name>XC_\w+)(?=\()""", bare, formula)


def serve() -> None:
    replies, sys.stdout = sys.stdout.buffer, sys.stderr  # a stray print must not pass for a result
    for line in sys.stdin.buffer:
        request = json.loads(line)
        reply = answer(*request) if isinstance(request, list) else answer_macro(request)
        replies.write(json.dumps(reply).encode() + b"\n")
        replies.flush()


if __name__ == "__main__":
    serve()
