"""Evaluates checked expressions, and notes the evidence that they touch."""

import ast
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from conformance.engine.expressions import arithmetic
from conformance.engine.expressions.arithmetic import at_most, equal, invert, member
from conformance.engine.expressions.display import show
from conformance.engine.expressions.functions import absence
from conformance.engine.expressions.syntax import Expression
from conformance.engine.expressions.values import Cited, Missing, Record, Span, Value, missing_among
from conformance.engine.rule import parts_of, split_name
from conformance.engine.scope import Scope, adopt

_LONGEST_TEXT = 4_000
_OPERATORS: dict[type, Callable[..., Value]] = {
    ast.Add: arithmetic.add,
    ast.Sub: arithmetic.subtract,
    ast.Mult: arithmetic.multiply,
    ast.Div: arithmetic.divide,
    ast.Pow: arithmetic.power,
    ast.USub: arithmetic.negate,
    ast.UAdd: lambda a: a,
    ast.Not: invert,
    ast.Eq: equal,
    ast.NotEq: lambda a, b: invert(equal(a, b)),
    ast.LtE: at_most,
    ast.GtE: lambda a, b: at_most(b, a),
    ast.Lt: lambda a, b: invert(at_most(b, a)),
    ast.Gt: lambda a, b: invert(at_most(a, b)),
    ast.In: member,
    ast.NotIn: lambda a, b: invert(member(a, b)),
}

Trail = dict[int, Value]
"""The inputs that were read, in order, by identity."""


class OutOfStepsError(Exception):
    pass


@dataclass(slots=True)
class Frame:
    """The names of one check, for one item."""

    written: Mapping[str, Expression]
    given: Mapping[str, Value]
    computed: dict[str, tuple[Value, Trail]] = field(default_factory=dict)


class Evaluator:
    """For one subject. No node that its table lacks can be evaluated."""

    def __init__(
        self, scope: Scope, definitions: Mapping[str, Expression], read: Callable[[str], Value]
    ) -> None:
        self._nodes: dict[type, Callable[[Any], Value]] = {
            ast.Constant: lambda node: node.value,
            ast.UnaryOp: lambda node: _OPERATORS[type(node.op)](self._eval(node.operand)),
            ast.BinOp: lambda node: _OPERATORS[type(node.op)](self._eval(node.left), self._eval(node.right)),
            ast.Name: self._name,
            ast.Attribute: lambda node: self._field(self._eval(node.value), node.attr),
            ast.BoolOp: self._logic,
            ast.Compare: self._compare,
            ast.IfExp: self._choice,
            ast.Call: self._call,
            ast.List: lambda node: tuple(self._eval(item) for item in node.elts),
            ast.ListComp: self._comprehension,
            ast.JoinedStr: self._text,
        }
        self.steps_left = 0
        self.trail: Trail = {}
        self._scope = scope
        self._read = read
        self._inputs: dict[str, Value] = {}
        self._paths: dict[str, tuple[str, tuple[str, ...]]] = {}
        self._shared = self._frame = Frame(definitions, {})
        self._variables: dict[str, Value] = {}

    def value(self, expression: Expression, frame: Frame) -> Value:
        self._frame, self._variables = frame, {}
        return self._eval(expression.tree)

    def touch(self, value: Value) -> Value:
        """Notes an input as read, and returns it without its evidence."""
        self.trail[id(value)] = value
        return value.value if type(value) is Cited else value

    def opened(self, value: Value) -> Value:
        """What a function or a message sees: a figure's columns and a list's items count as read."""
        if type(value) is Span:
            return Span({column: self.touch(each) for column, each in value.fields.items()})
        if type(value) is tuple:
            return tuple(self.touch(item) if type(item) is Cited else item for item in value)
        return value

    def _eval(self, node: ast.expr) -> Value:
        value = self._nodes[type(node)](node)
        self.steps_left -= len(value) + 1 if type(value) is tuple else 1
        if self.steps_left < 0:
            raise OutOfStepsError
        return value

    def _name(self, node: ast.Name) -> Value:
        name, fields = parts_of(node.id)
        if name in self._variables:
            value = self.touch(self._variables[name])
        elif name in self._frame.given:
            value = self.touch(self._frame.given[name])
        elif name in self._frame.written and self._frame is not self._shared:
            value = self._computed(name, self._frame)
        else:
            if node.id not in self._paths:
                self._paths[node.id] = split_name(node.id, self._scope.names, self._shared.written)
            name, fields = self._paths[node.id]
            value = (
                self._computed(name, self._shared)
                if name in self._shared.written
                else self.touch(self._input(name))
            )
        for each in fields:
            value = self._field(value, each)
        return value

    def _input(self, name: str) -> Value:
        if name not in self._inputs:
            declared = self._scope.names[name]
            derive = declared.derive
            self._inputs[name] = (
                adopt(derive(self._input), declared.kind, name) if derive else self._read(name)
            )
        return self._inputs[name]

    def _computed(self, name: str, frame: Frame) -> Value:
        if name not in frame.computed:
            saved = self._frame, self._variables, self.trail
            self._frame, self._variables, self.trail = frame, {}, {}
            frame.computed[name] = (self._eval(frame.written[name].tree), self.trail)
            self._frame, self._variables, self.trail = saved
        value, trail = frame.computed[name]
        self.steps_left -= len(trail) // 16
        self.trail.update(trail)
        return value

    def _field(self, owner: Value, name: str) -> Value:
        return self.touch(owner.fields[name]) if isinstance(owner, Record) else owner

    def _logic(self, node: ast.BoolOp) -> Value:
        decide = arithmetic.all_of if isinstance(node.op, ast.And) else arithmetic.any_of
        return decide(self._eval(value) for value in node.values)

    def _compare(self, node: ast.Compare) -> Value:
        if len(node.ops) > 1:
            return arithmetic.all_of(self._comparisons(node))
        left = self._eval(node.left)
        return _OPERATORS[type(node.ops[0])](left, self.opened(self._eval(node.comparators[0])))

    def _comparisons(self, node: ast.Compare) -> Iterator[Value]:
        left = self._eval(node.left)
        for operator, operand in zip(node.ops, node.comparators, strict=True):
            right = self.opened(self._eval(operand))
            yield _OPERATORS[type(operator)](left, right)
            left = right

    def _choice(self, node: ast.IfExp) -> Value:
        test = self._eval(node.test)
        return test if type(test) is Missing else self._eval(node.body if test else node.orelse)

    def _call(self, node: Any) -> Value:
        name = node.func.id
        if name == "first" and len(node.args) > 1:
            return self._first(node.args)
        function = self._scope.functions[name]
        arguments = [self.opened(self._eval(argument)) for argument in node.args]
        return (not function.sees_missing and missing_among(arguments)) or function.call(*arguments)

    def _first(self, alternatives: list[ast.expr]) -> Value:
        """Lazy, so that an alternative that is not needed is not evidence."""
        passed_over = []
        for alternative in alternatives:
            value = self._eval(alternative)
            missing = absence(value)
            if missing is None or missing.unread:
                return value
            passed_over.append(missing)
        return missing_among(passed_over)

    def _comprehension(self, node: Any) -> Value:
        loop = node.generators[0]
        items = self._eval(loop.iter)
        if type(items) is Missing:
            return items
        outer, trail, kept = self._variables, self.trail, []
        for item in items:
            # An item that the condition turns away is not evidence.
            self._variables, self.trail = {**outer, loop.target.id: item}, {}
            present = self.touch(item)
            wanted = arithmetic.all_of(self._eval(condition) for condition in loop.ifs)
            if wanted is True and type(present) is Missing:
                wanted = present
            if wanted is True or (wanted is not False and wanted.unread):
                kept.append(self._eval(node.elt) if wanted is True else wanted)
                trail.update(self.trail)
        self._variables, self.trail = outer, trail
        return tuple(kept)

    def _text(self, node: Any) -> str:
        text = "".join(
            show(self.opened(self._eval(part.value)), part.format_spec.value)  # type: ignore[union-attr]
            if type(part) is ast.FormattedValue
            else part.value
            for part in node.values
        )
        self.steps_left -= len(text) // 100
        return text if len(text) <= _LONGEST_TEXT else text[:_LONGEST_TEXT] + "…"
