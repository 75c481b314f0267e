"""Plants an error in each number of the design guides, one at a time, and lists those that no test catches.

    python -m benchmarks.planted_errors 'aci440/*' 'cnr_dt200/*' '*.py' -- tests/codes tests/checks/test_audit.py

Before the `--` are files under xlconfine/codes, each perhaps with `:line,line`; after it, pytest's arguments. No file
is changed: each error is compiled into a copy of its module, in a forked process (so not on Windows).
The exit code is 1 if one survives that harmless_errors.txt does not list.
"""

import ast
import builtins
import importlib.abc
import importlib.machinery
import os
import signal
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from types import CodeType
from typing import Any, NamedTuple

import pytest
from _pytest.runner import runtestprotocol

import xlconfine

CODES = Path(xlconfine.__file__).with_name("codes")
# As it is now, so that an edit during a long run cannot pass for a caught error.
COMPILED = {path: compile(path.read_bytes(), path, "exec") for path in CODES.parent.rglob("*.py")}
HARMLESS = Path(__file__).with_name("harmless_errors.txt")
TIME_LIMIT = 180  # seconds: an error that makes a test hang is caught
# Errors of a kind that scaling one number does not give.
NAMED = (
    ("aci440/service.py", "CONCRETE_IN_SERVICE = 0.65", "CONCRETE_IN_SERVICE = 0.85"),
    ("aci440/bending.py", "return min(max(0.85 - 0.05", "return min(max(0.85 + 0.05"),
    ("aci440/bending.py", "TENSION_CONTROLLED = 0.005", "TENSION_CONTROLLED = 0.004"),
)


class Error(NamedTuple):
    path: Path
    line: int
    number: int | None  # which of the file's numbers
    text: str  # the line, with the error in it
    source: str

    def __str__(self) -> str:
        return f"{self.path.relative_to(CODES)}: {self.text}"


def numbers_in(source: str) -> list[ast.Constant]:
    found = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Constant)]
    return [node for node in found if type(node.value) in (int, float)]


def wrong(value: Any) -> float:
    """A count, an index or a power goes up by one, and any other figure by a tenth."""
    return value + 1 if isinstance(value, int) and value <= 4 else round(1.1 * value, 12) or 0.5


def replaced(source: str, changes: dict[ast.Constant, str]) -> str:
    lines = source.encode().split(b"\n")
    for node in sorted(changes, key=lambda node: -node.col_offset):
        line = lines[node.lineno - 1]
        lines[node.lineno - 1] = line[: node.col_offset] + changes[node].encode() + line[node.end_col_offset :]
    return b"\n".join(lines).decode()


def errors_in(path: Path) -> Iterator[Error]:
    source = path.read_text(encoding="utf-8")
    for name, right, planted in NAMED:
        if path == CODES / name:
            line = source[: source.index(right)].count("\n") + 1
            yield Error(path, line, None, planted, source.replace(right, planted))
    for number, node in sorted(enumerate(numbers_in(source)), key=lambda pair: (pair[1].lineno, pair[1].col_offset)):
        marked = replaced(source, {node: f"<{node.value} made {wrong(node.value)}>"}).split("\n")[node.lineno - 1]
        yield Error(path, node.lineno, number, marked.strip(), replaced(source, {node: repr(wrong(node.value))}))


@cache
def own_imports(path: str) -> CodeType:
    """The lines of a test file that take names from the package."""
    lines = ast.parse(Path(path).read_bytes()).body
    ours = [line for line in lines if isinstance(line, ast.ImportFrom) and str(line.module).startswith("xlconfine")]
    return compile(ast.Module(ours, []), path, "exec")


def import_afresh(sources: dict[Path, str]) -> None:
    """The whole package again, with these sources in place of those files."""

    def get_code(loader: Any, name: str) -> Any:
        if (path := Path(loader.path)) in sources:
            return compile(sources[path], path, "exec")
        return COMPILED.get(path) or importlib.abc.SourceLoader.get_code(loader, name)

    importlib.machinery.SourceFileLoader.get_code = get_code
    for name in [name for name in sys.modules if name.startswith("xlconfine.")]:
        del sys.modules[name]
        vars(xlconfine).pop(name.split(".")[1], None)
    xlconfine.call("XC_VERSION")
    for name, module in list(sys.modules.items()):
        if name.startswith("tests.") and getattr(module, "__file__", None):
            exec(own_imports(module.__file__), vars(module))


def passes(test: pytest.Item) -> bool:
    return not any(report.failed for report in runtestprotocol(test, log=False))


class Hunt:
    """A pytest plugin that takes the place of its loop over the tests."""

    def __init__(self, errors: list[Error]) -> None:
        self.errors, self.survivors = errors, list[Error]()

    def survey(self, tests: list[pytest.Item]) -> tuple[set[Any], dict[int, set[Any]], list[float]]:
        """With no error: the numbers that are read on import and in each test that passes, and the time of each."""
        read: list[set[Any]] = [set()]
        vars(builtins)["noted"] = lambda key, value: read[-1].add(key) or value
        sources = {}
        for at, path in enumerate(self.paths):
            source = path.read_text(encoding="utf-8")
            calls = {node: f"noted(({at}, {number}), {node.value})" for number, node in enumerate(numbers_in(source))}
            sources[path] = replaced(source, calls)
        import_afresh(sources)
        passing, times = {}, []
        for at, test in enumerate(tests):
            sys.modules["xlconfine.building.cache"].clear_caches()
            read.append(set())
            start = time.process_time()
            if passes(test):
                passing[at] = read[-1]
            else:
                print(f"left out, since it fails with no error planted: {test.nodeid}")
            times.append(time.process_time() - start)
        return read[0], passing, times

    @property
    def paths(self) -> list[Path]:
        return sorted({error.path for error in self.errors})

    def first_failure(self, error: Error, tests: list[pytest.Item], order: list[int]) -> int | None:
        def run(report: Callable[[int], object]) -> None:
            report(-1)  # an error may stop the import itself
            import_afresh({error.path: error.source})
            for at in order:
                report(at)
                if not passes(tests[at]):
                    return
            os._exit(0)

        reading, writing = os.pipe()
        if not (child := os.fork()):
            signal.alarm(TIME_LIMIT)
            try:
                run(lambda at: os.write(writing, b" %d" % at))
            finally:
                os._exit(1)
        os.close(writing)
        with os.fdopen(reading) as pipe:
            last = int(pipe.read().split()[-1])
        return last if os.waitpid(child, 0)[1] else None

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        tests, caught = session.items, Counter[tuple[Path, int]]()
        on_import, read, times = self.survey(tests)
        for error in self.errors:
            key = (self.paths.index(error.path), error.number)
            is_everywhere = error.number is None or key in on_import
            reaching = [at for at, keys in read.items() if is_everywhere or key in keys]
            order = sorted(reaching, key=lambda at, path=error.path: times[at] / (1 + 20 * caught[path, at]))
            if (catcher := self.first_failure(error, tests, order)) is None:
                self.survivors.append(error)
                print(f"survives, line {error.line} of {error}", flush=True)
            else:
                caught[error.path, catcher] += 1
        catchers = sorted({at for _, at in caught} - {-1})
        if self.first_failure(Error(CODES, 0, None, "", ""), tests, catchers) is not None:
            raise RuntimeError("a test that caught an error also fails with none")
        print(f"{sum(count for (_, at), count in caught.items() if at < 0)} errors stopped the import")
        return True


def main(arguments: list[str]) -> int:
    split = arguments.index("--")
    errors = [
        error
        for pattern, _, lines in (argument.partition(":") for argument in arguments[:split])
        for path in sorted(CODES.glob(pattern))
        if path.suffix == ".py"
        for error in errors_in(path)
        if not lines or str(error.line) in lines.split(",")
    ]
    harmless = set(HARMLESS.read_text(encoding="utf-8").splitlines())
    hunt = Hunt([error for error in errors if str(error) not in harmless])
    if pytest.main(["-qs", "--tb=no", "-p", "no:cacheprovider", *arguments[split + 1 :]], [hunt]):
        return 2
    print(f"{len(errors)} errors: {len(errors) - len(hunt.errors)} listed as harmless, {len(hunt.survivors)} survive")
    return 1 if hunt.survivors else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
