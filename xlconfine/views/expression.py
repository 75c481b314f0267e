"""A step's equation as a tree, and its value as a reader would work it."""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

CHOICE = "if_"  # `if` is a word of Python's own
_FUNCTIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in ("sqrt", "exp", "log10", "floor", "ceil")},
    **{"min": min, "max": max, "abs": abs, "ln": math.log, CHOICE: lambda test, yes, no: yes if test else no},
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
}
BUILT_IN = {*_FUNCTIONS, "if", "pi"}  # the names in an equation that are no steps
_OPERATIONS: dict[type, Callable[[float, float], Any]] = {
    **{ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv},
    **{ast.Pow: math.pow, ast.Lt: operator.lt, ast.LtE: operator.le, ast.Gt: operator.gt, ast.GtE: operator.ge},
}


@lru_cache(maxsize=4096)
def parse(equation: str) -> ast.expr:
    return ast.parse(re.sub(r"\bif\(", f"{CHOICE}(", equation).replace("^", "**"), mode="eval").body


def evaluate(node: ast.expr, values: Mapping[str, float]) -> float:
    match node:
        case ast.Constant(value=int() | float() as value):
            return value
        case ast.Name(id=name):
            return values[name] if name in values else {"pi": math.pi}[name]
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return -evaluate(operand, values)
        case ast.BinOp(left, sign, right) | ast.Compare(left, [sign], [right]):
            return _OPERATIONS[type(sign)](evaluate(left, values), evaluate(right, values))
        case ast.Call(ast.Name(id=name), arguments):
            return _FUNCTIONS[name](*(evaluate(argument, values) for argument in arguments))
    raise ValueError(f"a step cannot hold {ast.unparse(node)}")
