"""A formula as a tree."""

from typing import NamedTuple

from zpurlin_addin.files.formulas import Token, function_name, tokenize
from zpurlin_core.errors import InputError

COMPARISONS = ("=", "<>", "<", "<=", ">", ">=")
_BINDING = dict.fromkeys(COMPARISONS, 1) | {"&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5, "%": 6, ":": 8}
_SIGN_BINDING = 7  # -2^2 is 4
_END = Token("end", "")


class CannotCalculateError(InputError):
    """The formula is beyond this engine. The message says why."""


class Node(NamedTuple):
    kind: str  # that of a token, or "sign", "brackets", "array" or "skipped"
    text: str = ""
    parts: tuple["Node", ...] = ()


def parse(formula: str) -> Node:
    tokens = [_END, *(token for token in reversed(tokenize(formula)) if token.kind != "space")]
    tree = _expression(tokens)
    _take(tokens, "")
    return tree


def _take(tokens: list[Token], *expected: str) -> str:
    if tokens[-1].text not in expected:
        raise _unexpected(tokens[-1])
    return tokens.pop().text


def _unexpected(token: Token) -> CannotCalculateError:
    if token is _END:
        return CannotCalculateError("The formula ends too soon. Is a bracket or a value missing?")
    hint = " Put commas between arguments." if token.text == ";" else ""
    return CannotCalculateError(f"The engine cannot read the formula at '{token.text}'.{hint}")


def _expression(tokens: list[Token], above: int = 0) -> Node:
    left = _operand(tokens)
    while (binding := _BINDING.get(tokens[-1].text, 0)) > above:
        operator = tokens.pop().text
        left = Node("operator", operator, (left,) if operator == "%" else (left, _expression(tokens, binding)))
    return left


def _operand(tokens: list[Token]) -> Node:
    token = tokens.pop()
    if token.kind == "function":
        return Node("function", function_name(token), _arguments(tokens))
    if token.kind in ("number", "text", "error", "reference", "name", "table"):
        return Node(*token)
    if token.text in ("+", "-"):
        return Node("sign", token.text, (_expression(tokens, _SIGN_BINDING),))
    if token.text == "@":
        return Node("function", "SINGLE", (_expression(tokens, _SIGN_BINDING),))
    if token.text == "(":
        inside = _expression(tokens)
        _take(tokens, ")")
        return Node("brackets", "", (inside,))
    if token.text == "{":
        items = []
        while tokens[-1].text not in ("}", ""):
            items.append(tokens.pop().text)
        return Node("array", "{" + "".join(items) + _take(tokens, "}"))
    raise _unexpected(token)


def _arguments(tokens: list[Token]) -> tuple[Node, ...]:
    if tokens[-1].text == ")":
        tokens.pop()
        return ()
    arguments = []
    while True:
        arguments.append(Node("skipped") if tokens[-1].text in (",", ")") else _expression(tokens))
        if _take(tokens, ",", ")") == ")":
            return tuple(arguments)
