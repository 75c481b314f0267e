"""The tree of an equation, typeset with symbols or with numbers."""

import ast
import re
from collections.abc import Mapping
from dataclasses import dataclass

from xlconfine.render.pdf.notation import Binding, Math, number
from xlconfine.views.expression import CHOICE

_RELATIONS: dict[type, tuple[str, str]] = {  # as it is written, and where it does not hold
    ast.Lt: ("<", ">="),
    ast.LtE: ("<=", ">"),
    ast.Gt: (">", "<="),
    ast.GtE: (">=", "<"),
}
_SIGN_WIDTH = 1.3


@dataclass(frozen=True)
class Setter:
    """Typesets a tree, with `operands` in place of its names. Numbers side by side need a sign between them."""

    operands: Mapping[str, Math]
    are_numbers: bool
    is_flat: bool = False  # within a fraction or a power, where another fraction would be too small to read

    def terms(self, node: ast.expr, holds: bool = True) -> list[Math]:
        """The pieces between which a line may break. A relation that does not hold is turned round."""
        match node:
            case ast.Compare(left, [relation], [right]):
                first, *rest = self.terms(right)
                return [*self.terms(left), _after(_RELATIONS[type(relation)][not holds], first), *rest]
            case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
                last = self.set(right).within(Binding.QUOTIENT)
                return [*self.terms(left), _after("+" if isinstance(sign, ast.Add) else "-", last)]
        return [self.set(node)]

    def set(self, node: ast.expr) -> Math:
        match node:
            case ast.Constant(value=int() | float() as value):
                return number(value, 9)
            case ast.Name(id=name):
                return self.operands.get(name) or Math("pi" if name == "pi" else f'"{name}"', 0.6)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                inner = self.set(operand).within(Binding.PRODUCT)
                return Math(f"-{inner.code}", inner.width + 0.8, Binding.SUM)
            case ast.Compare() | ast.BinOp(op=ast.Add() | ast.Sub()):
                return joined(self.terms(node))
            case ast.BinOp(ast.UnaryOp(ast.USub() as minus, left), ast.Mult() | ast.Div() as sign, right):
                return self.set(ast.UnaryOp(minus, ast.BinOp(left, sign, right)))
            case ast.BinOp(left, ast.Mult(), right):
                return self._product(self.set(left).within(Binding.PRODUCT), self.set(right).within(Binding.PRODUCT))
            case ast.BinOp(left, ast.Div(), right):
                return self._quotient(left, right)
            case ast.BinOp(left, ast.Pow(), right):
                base, power = self.set(left).within(Binding.ATOM), self._flat.set(right)
                return Math(f"{base.code}^({power.code})", base.width + 0.7 * power.width, Binding.PRODUCT)
            case ast.Call(ast.Name(id=name), arguments):
                return _call(name, [self.set(argument) for argument in arguments])
        raise ValueError(f"a step cannot hold {ast.unparse(node)}")

    def _product(self, left: Math, right: Math) -> Math:
        needs_sign = self.are_numbers or right.code[0].isdigit() or re.match(r"frac\(\d", right.code)
        sign, width = ("times", _SIGN_WIDTH) if needs_sign else ("thin", 0.2)
        return Math(f"{left.code} {sign} {right.code}", left.width + width + right.width, Binding.PRODUCT)

    def _quotient(self, left: ast.expr, right: ast.expr) -> Math:
        above, below = self._flat.set(left), self._flat.set(right)
        if not self.is_flat:
            return Math(f"frac({above.code}, {below.code})", max(above.width, below.width) + 0.3, Binding.PRODUCT)
        is_one_symbol = isinstance(right, ast.Name) and not self.are_numbers
        above, below = above.within(Binding.PRODUCT), below.within(Binding.PRODUCT if is_one_symbol else Binding.ATOM)
        return Math(f"{above.code}\\/{below.code}", above.width + below.width + 0.5, Binding.QUOTIENT)

    @property
    def _flat(self) -> "Setter":
        return Setter(self.operands, self.are_numbers, is_flat=True)


def joined(pieces: list[Math]) -> Math:
    return Math(" ".join(piece.code for piece in pieces), sum(piece.width for piece in pieces), Binding.SUM)


def _after(sign: str, piece: Math) -> Math:
    return Math(f"{sign} {piece.code}", piece.width + _SIGN_WIDTH, Binding.SUM)


def _full_size(part: Math) -> str:
    return f"display({part.code})" if "frac(" in part.code else part.code


def _call(name: str, arguments: list[Math]) -> Math:
    codes, widths = [argument.code for argument in arguments], [argument.width for argument in arguments]
    if name == CHOICE:
        test, yes, no = map(_full_size, arguments)
        code = f'cases({yes} & quad "if" {test}, {no} & quad "otherwise")'
        return Math(code, max(widths[1:]) + max(widths[0] + 1.2, 4.2) + 2, Binding.PRODUCT)
    if name in ("sqrt", "abs", "floor", "ceil"):
        return Math(f"{name}({codes[0]})", widths[0] + 1.0)
    width = sum(widths) + 0.6 * (len(name) + len(widths)) + 0.6
    return Math(f'op("{name}")({", thin ".join(codes)})', width, Binding.PRODUCT)
