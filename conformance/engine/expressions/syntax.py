"""Text to syntax tree. What is not listed here cannot be said in a rule."""

import ast
import keyword
import re
from functools import lru_cache
from typing import Any, NamedTuple

from conformance.engine.expressions import dimensions
from conformance.engine.expressions.display import Style
from conformance.engine.expressions.kinds import ExpressionError
from conformance.engine.expressions.values import Number
from conformance.files import limits
from conformance.files.yaml_file import quoted, suggestion

LONGEST = 2_000

_TOKEN = re.compile(
    r"""(?P<text>'[^']*'|"[^"]*")"""
    r"|(?P<word>[A-Za-z_][A-Za-z0-9_]*)"
    r"|(?P<hex>0x[0-9A-Fa-f]{1,12})"
    rf"|(?P<number>{dimensions.NUMBER_PATTERN})"
    rf"(?: ?(?!(?:and|or|if|else|for|in|not|is)\b)(?P<unit>{dimensions.UNIT_PATTERN}))?"
    r"|(?P<sign>[=!<>]=)"
    r"|(?P<other>[^-+*/<>()\[\],. ])"
)
_DOTTED = re.compile(r"[A-Za-z][A-Za-z0-9_.]*")
_TYPOGRAPHY = {"×": "*", "÷": "/", "−": "-", "≤": "<=", "≥": ">=", "≠": "!="}
_ADVICE = {
    "=": "'=' does not compare; write '=='",
    "^": "'^' is not a power; write '**'",
    "&": "write 'and' instead of '&'",
    "|": "write 'or' instead of '|'",
    "!": "write 'not' instead of '!'",
    "%": "'%' only follows a number; for a remainder write mod(a, b)",
    "±": "for a ± b, write agrees(value, a, b)",
    "'": "a quote is not closed",
    '"': "a quote is not closed",
    **dict.fromkeys("‘’“”", "write straight quotes (') around text"),
}
_KEYWORDS = frozenset({"and", "or", "not", "if", "else", "for", "in"})
_FLAGS = {"true": True, "false": False, "True": True, "False": False}
_OPERATORS = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow)


class Expression(NamedTuple):
    text: str
    tree: ast.expr
    """A dotted name is one Name, a number with its unit one Constant, and a template a JoinedStr."""


@lru_cache(maxsize=4096)
def is_name(word: str) -> bool:
    plain = word.isascii() and word.isidentifier() and not word.startswith("_")
    return plain and not keyword.iskeyword(word) and word not in _FLAGS


@lru_cache(maxsize=4096)
def parse(text: str) -> Expression:
    text = _one_line(text)
    if _DOTTED.fullmatch(text) and all(map(is_name, text.split("."))):
        return Expression(text, ast.Name(text))
    literals: dict[str, ast.expr] = {}
    source = _TOKEN.sub(lambda token: _translate(token, literals), text).strip()
    if source in literals:
        return Expression(text, literals[source])
    try:
        tree = ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise ExpressionError("not a valid expression; check its brackets and operators") from None
    return Expression(text, _Reducer(literals).reduce(tree, 1))


@lru_cache(maxsize=4096)
def parse_template(text: str) -> Expression:
    """Text with {expression} or {expression:style} placeholders; {{ and }} are plain braces."""
    text = _one_line(text)
    return Expression(text, _template(text))


def _one_line(text: str) -> str:
    if len(text) > LONGEST:
        raise ExpressionError(f"longer than {LONGEST:,} characters; name its parts under 'let'")
    return " ".join(text.split())


def constant(value: Any) -> ast.Constant:
    return ast.Constant(value)


def _translate(token: re.Match[str], literals: dict[str, ast.expr]) -> str:
    """The token as Python, with a stand-in name for each literal."""
    found, group = token[0], token.lastgroup
    if group == "sign" or (group == "word" and (is_name(found) or found in _KEYWORDS)):
        return found
    if group == "other":
        if found not in _TYPOGRAPHY:
            raise ExpressionError(_ADVICE.get(found, f"{found!r} cannot stand in an expression"))
        return _TYPOGRAPHY[found]
    if group == "word" and found not in _FLAGS:
        if found in ("is", "None"):
            raise ExpressionError(f"'{found}' is not available; write '==', or stated(x)")
        raise ExpressionError(f"{quoted(found)} is not available in a rule")
    stand_in = f"_{len(literals)}"
    if group == "word":
        literals[stand_in] = constant(_FLAGS[found])
    elif group == "text":
        literals[stand_in] = _template(found[1:-1]) if "{" in found else constant(found[1:-1])
    elif group == "hex":
        literals[stand_in] = constant(Number.of(float(int(found, 16))))
    else:
        literals[stand_in] = constant(Number.of(float(token["number"]), unit_named(token["unit"] or "")))
    return f" {stand_in} "


def unit_named(symbol: str) -> dimensions.Unit:
    unit = dimensions.known_unit(symbol)
    if unit is None:
        raise ExpressionError(f"unknown unit {quoted(symbol)}{suggestion(symbol, dimensions.UNITS)}")
    return unit


class _Reducer:
    """Rebuilds Python's tree from the allowed nodes alone."""

    def __init__(self, literals: dict[str, ast.expr]) -> None:
        self.literals = literals
        self.deepest = limits.NESTING.value

    def reduce(self, node: ast.expr, depth: int) -> ast.expr:
        if depth > self.deepest:
            raise ExpressionError(limits.NESTING.refusal("").cause)
        if type(node) is ast.Name:
            return self.literals.get(node.id, node)

        def down(child: ast.expr) -> ast.expr:
            return self.reduce(child, depth + 1)

        match node:
            case ast.Attribute() if is_name(node.attr):
                owner = down(node.value)
                if isinstance(owner, ast.Name):
                    return ast.Name(f"{owner.id}.{node.attr}")
                return ast.Attribute(owner, node.attr)
            case ast.BinOp() if isinstance(node.op, _OPERATORS):
                return ast.BinOp(down(node.left), node.op, down(node.right))
            case ast.UnaryOp():
                return ast.UnaryOp(node.op, down(node.operand))
            case ast.BoolOp():
                return ast.BoolOp(node.op, [down(value) for value in node.values])
            case ast.Compare():
                return ast.Compare(down(node.left), node.ops, [down(each) for each in node.comparators])
            case ast.IfExp():
                return ast.IfExp(down(node.test), down(node.body), down(node.orelse))
            case ast.Call(func=ast.Name(id=name), keywords=[]) if is_name(name):
                return ast.Call(node.func, [down(argument) for argument in node.args], [])
            case ast.Call():
                raise ExpressionError("only the listed functions can be called, by their plain names")
            case ast.List(elts=[_, *_]) | ast.Tuple(elts=[_, *_]):
                return ast.List([down(item) for item in node.elts])
            case ast.GeneratorExp(generators=[loop]) | ast.ListComp(generators=[loop]):
                if isinstance(loop.target, ast.Name) and is_name(loop.target.id):
                    conditions = [down(condition) for condition in loop.ifs]
                    only = ast.comprehension(loop.target, down(loop.iter), conditions, 0)
                    return ast.ListComp(down(node.elt), [only])
            case ast.Subscript():
                raise ExpressionError("[...] cannot pick an item; name a field, or use 'for'")
        raise ExpressionError("this form of expression is not available in a rule")


def _template(text: str) -> ast.JoinedStr:
    parts: list[ast.expr] = []
    position = 0
    while (start := text.find("{", position)) >= 0:
        if text.startswith("{{", start):
            parts.append(constant(text[position : start + 1].replace("}}", "}")))
            position = start + 2
            continue
        parts.append(constant(text[position:start].replace("}}", "}")))
        colon, end = _placeholder_end(text, start)
        style = constant(_style(text[colon + 1 : end]))
        parts.append(ast.FormattedValue(parse(text[start + 1 : colon]).tree, -1, style))
        position = end + 1
    return ast.JoinedStr([*parts, constant(text[position:].replace("}}", "}"))])


def _placeholder_end(text: str, start: int) -> tuple[int, int]:
    """Where the expression ends, and where the placeholder does."""
    quote, colon = "", None
    for index in range(start + 1, len(text)):
        character = text[index]
        if quote:
            quote = "" if character == quote else quote
        elif character in "'\"":
            quote = character
        elif character == ":":
            colon = colon or index
        elif character == "}":
            return colon or index, index
    raise ExpressionError("a '{' is not closed; write '{{' for the sign itself")


def _style(words: str) -> Style:
    style = Style()
    for word in words.split():
        if word in ("hex", "range", "bare"):
            style = style._replace(**{word: True})  # type: ignore[arg-type]
        elif re.fullmatch(r"\.[0-9]f?", word):
            style = style._replace(decimals=int(word[1]))
        else:
            style = style._replace(unit=unit_named(word))
    return style
