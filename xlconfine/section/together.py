"""Running the calculations of many columns side by side, so that their sections are solved in the same arrays.

numpy's time goes on each call, not on each number. So a calculation is written for one column, as an `async`
function, and awaits `solved` where it needs the section. `together` runs each calculation up to that point, solves
what all of them ask for at once, and lets them go on. There are no threads, and no answer depends on the company.
"""

from collections.abc import Callable, Coroutine, Generator, Iterable, Sequence
from types import coroutine
from typing import Any, NamedTuple, TypeAlias, TypeVar

from xlconfine.errors import NOT_FINITE, LimitError, XCError

T = TypeVar("T")
Problem = TypeVar("Problem")
Calculation: TypeAlias = Coroutine[Any, Any, T]


class _Request(NamedTuple):
    solve: Callable[[list[Any]], list[Any]]
    problems: Sequence[Any]


@coroutine
def solved(
    solve: Callable[[list[Problem]], list[T]], problems: Sequence[Problem]
) -> Generator[list[_Request], list[list[T]], list[T]]:
    """The answer to each of `problems`. `solve` gets them in one list with those of the other calculations."""
    return (yield [_Request(solve, problems)])[0] if problems else []


@coroutine
def side_by_side(calculations: Iterable[Calculation[T]]) -> Generator[list[_Request], list[Any], list[T | XCError]]:
    """The result of each calculation. One that is refused gives its error, and the others go on."""
    running = list(calculations)
    results: list[Any] = [None] * len(running)
    answers: dict[int, list[Any] | None] = dict.fromkeys(range(len(running)))
    while True:
        waiting: dict[int, list[_Request]] = {}
        for index, answer in answers.items():
            try:
                waiting[index] = running[index].send(answer)
            except StopIteration as finished:
                results[index] = finished.value
            except XCError as error:
                results[index] = error.with_traceback(None)
            except (OverflowError, ZeroDivisionError):
                results[index] = LimitError(NOT_FINITE)
        if not waiting:
            return results
        found = iter((yield [request for requests in waiting.values() for request in requests]))
        answers = {index: [next(found) for _ in requests] for index, requests in waiting.items()}


def together(calculations: Iterable[Calculation[T]]) -> list[T | XCError]:
    """`side_by_side`, run to its end."""
    running: Any = side_by_side(calculations)
    answers = None
    try:
        while True:
            answers = _answers_to(running.send(answers))
    except StopIteration as finished:
        return finished.value


def alone(calculation: Calculation[T]) -> T:
    """The result of one calculation. Its error is raised."""
    return unless_refused(together([calculation])[0])


def unless_refused(result: T | XCError) -> T:
    if isinstance(result, XCError):
        raise result.with_traceback(None)
    return result


def _answers_to(requests: list[_Request]) -> list[list[Any]]:
    found = {
        solve: iter(solve([problem for request in requests if request.solve is solve for problem in request.problems]))
        for solve in dict.fromkeys(request.solve for request in requests)
    }
    return [[next(found[solve]) for _ in problems] for solve, problems in requests]
