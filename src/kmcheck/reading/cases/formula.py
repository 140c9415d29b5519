"""Evaluate the arithmetic by which an author reached a number, such as `H - 1.96 * se`.

The text is parsed and its tree is walked. It is never executed.
"""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping

LONGEST_FORMULA = 200

_CHARACTERS = re.compile(r"[A-Za-z0-9_.+\-*/^() ]+")
_NUMBER_THEN_WORD = re.compile(r"(?<!\w)[0-9.]+(?:[eE][+-]?[0-9]+)?+(?![eE][+-]?[0-9])[A-Za-z_]")
_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_FUNCTIONS: dict[str, Callable[[float], float]] = {
    "sqrt": math.sqrt,
    "exp": math.exp,
    "log": math.log,
}
_GRAMMAR = "a formula holds names, numbers, brackets, + - * / ^, sqrt, exp and log"

Values = Mapping[str, float]


class Formula:
    """A formula over named cells. Text that is no such formula raises ValueError."""

    def __init__(self, text: str) -> None:
        if len(text) > LONGEST_FORMULA:
            raise ValueError(f"a formula may have {LONGEST_FORMULA} characters at most")
        if not _CHARACTERS.fullmatch(text) or _NUMBER_THEN_WORD.search(text):
            raise ValueError(_GRAMMAR)
        try:
            tree = ast.parse(text.strip().replace("^", "**"), mode="eval")
        except SyntaxError:
            raise ValueError(_GRAMMAR) from None
        self.names: list[str] = []
        self._value = self._walk(tree.body)

    def value(self, values: Values) -> float | None:
        """Return the result for these values of the names, or None where it is undefined."""
        try:
            result = self._value(values)
        except (ArithmeticError, ValueError):
            return None
        return result if math.isfinite(result) else None

    def _walk(self, node: ast.expr) -> Callable[[Values], float]:
        """Turn a node of the syntax tree into a function of the names' values."""
        match node:
            case ast.Constant(int() | float() as number) if not isinstance(number, bool):
                return lambda _: float(number)
            case ast.Name(name):
                if name not in self.names:
                    self.names.append(name)
                return lambda values: values[name]
            case ast.UnaryOp(ast.USub(), operand):
                negated = self._walk(operand)
                return lambda values: -negated(values)
            case ast.BinOp(first, sign, second) if type(sign) in _OPERATORS:
                left, right = self._walk(first), self._walk(second)
                return lambda values: _OPERATORS[type(sign)](left(values), right(values))
            case ast.Call(ast.Name(function), [operand], []) if function in _FUNCTIONS:
                argument = self._walk(operand)
                return lambda values: _FUNCTIONS[function](argument(values))
        raise ValueError(_GRAMMAR)
