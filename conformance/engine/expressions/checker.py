"""Works out the kind of each expression on loading, and refuses what could not be evaluated."""

from __future__ import annotations

import ast
from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any, NamedTuple

from conformance.engine.expressions import dimensions, kinds
from conformance.engine.expressions.kinds import ExpressionError, Kind, common, expect, item_of
from conformance.engine.expressions.syntax import Expression, parse, parse_template
from conformance.engine.expressions.values import Number
from conformance.engine.rule import parts_of, split_name
from conformance.engine.scope import Scope
from conformance.files.yaml_file import Node, quoted, suggestion, suggestion_or_list

# Through every name that an expression rests on; it keeps evaluation well inside Python's stack.
_DEEPEST = 80
_HIGHEST_POWER = 4
_FLAG, _TEXT = kinds.flag(), kinds.text()


class _Resolved(NamedTuple):
    kind: Kind
    uses: frozenset[str]
    height: int


class Checker:
    """Checks the expressions that share one set of names."""

    def __init__(
        self,
        scope: Scope,
        written: Mapping[str, Node],
        given: Mapping[str, Kind],
        definitions: Checker | None = None,
    ) -> None:
        """`written` names have an expression, `given` ones only a kind; `definitions` checks shared names."""
        self.scope = scope
        self.written = written
        self.given = dict(given)
        self.definitions = definitions or self
        self.expressions: dict[str, Expression] = {}
        self.uses: set[str] = set()
        """The scope's and the given names that were reached so far."""
        self.steps = 0
        self._resolved: dict[str, _Resolved] = {}
        self._open: list[str] = []
        self._variables: dict[str, Kind] = {}
        self._local = {*given, *(written if definitions else ())}
        self._depth = self._lowest = 0

    def declare(self, name: str, kind: Kind) -> None:
        self.given[name] = kind
        self._local.add(name)

    def expression(self, node: Node, *shapes: str) -> tuple[Expression, Kind]:
        try:
            expression = parse(node.text())
            kind = self._kind(expression.tree)
            return expression, expect(kind, *shapes) if shapes else kind
        except ExpressionError as error:
            raise node.error(f"in {quoted(node.text())}: {error}") from None

    def template(self, node: Node) -> Expression:
        try:
            template = parse_template(node.text())
            self._kind(template.tree)
            return template
        except ExpressionError as error:
            raise node.error(f"in {quoted(node.text())}: {error}") from None

    def resolve(self, name: str, depth: int = 0) -> _Resolved:
        """The kind of a written name."""
        if name not in self._resolved:
            if name in self._open:
                circle = " → ".join([*self._open[self._open.index(name) :], name][:8])
                raise ExpressionError(f"{quoted(name)} rests on itself ({circle}); give it another name")
            saved = self.uses, self._variables, self._depth, self._lowest
            self.uses, self._variables, self._depth, self._lowest = set(), {}, depth, depth
            self._open.append(name)
            self.expressions[name], kind = self.expression(self.written[name])
            self._resolved[name] = _Resolved(kind, frozenset(self.uses), self._lowest - depth)
            self._open.pop()
            self.uses, self._variables, self._depth, self._lowest = saved
        return self._resolved[name]

    def _kind(self, node: ast.expr) -> Kind:
        self.steps += 1
        self._depth += 1
        if self._depth > self._lowest:
            self._reach(self._depth)
        kind: Kind = _HANDLERS[type(node)](self, node)
        self._depth -= 1
        return kind

    def _reach(self, depth: int) -> None:
        if depth > self._lowest:
            self._lowest = depth
            if depth > _DEEPEST:
                raise ExpressionError(f"it rests on more than {_DEEPEST} levels of names and operations")

    def _constant(self, node: Any) -> Kind:
        value = node.value
        if isinstance(value, Number):
            return Kind(
                "number", unit=value.unit, literal=value.value if value.unit == dimensions.ONE else None
            )
        return Kind("text", literal=value) if isinstance(value, str) else _FLAG

    def _name(self, node: ast.Name) -> Kind:
        name, fields = parts_of(node.id)
        if name in self._variables:
            return reduce(_field, fields, self._variables[name])
        if name not in self._local:
            name, fields = split_name(node.id, self.scope.names, self.definitions.written)
            if not name:
                raise self._unknown(node.id)
        owner = self if name in self._local else self.definitions
        if name in owner.written:
            kind, uses, height = owner.resolve(name, self._depth)
            self.uses |= uses
            self._reach(self._depth + height)
        else:
            kind = self.given[name] if name in self.given else self.scope.names[name].kind
            self.uses.add(name)
        if fields and not kind.fields and name not in self._local:
            raise self._unknown(node.id)
        return reduce(_field, fields, kind)

    def _unknown(self, dotted: str) -> ExpressionError:
        stem, _, last = dotted.rpartition(".")
        word = stem if stem and last in ("min", "typ", "max") else dotted
        known = [*self._variables, *sorted(self._local), *self.scope.names, *self.definitions.written]
        if word != dotted and word in known:
            return ExpressionError(f"{word} has no columns; leave out '.{last}'")
        by_last_part = [name for name in known if name.endswith(f".{word}")]
        hint = suggestion(by_last_part[0] if by_last_part else word, known)
        return ExpressionError(f"unknown name {quoted(word)}{hint or '; text needs quotes around it'}")

    def _attribute(self, node: ast.Attribute) -> Kind:
        return _field(self._kind(node.value), node.attr)

    def _unaryop(self, node: ast.UnaryOp) -> Kind:
        return expect(self._kind(node.operand), "flag" if isinstance(node.op, ast.Not) else "number")

    def _binop(self, node: ast.BinOp) -> Kind:
        left, right = expect(self._kind(node.left), "number"), expect(self._kind(node.right), "number")
        if isinstance(node.op, ast.Add | ast.Sub):
            return common(left, right)
        if isinstance(node.op, ast.Pow):
            if not isinstance(node.right, ast.Constant) or right.literal not in range(1, _HIGHEST_POWER + 1):
                raise ExpressionError(
                    f"an exponent is a whole number from 1 to {_HIGHEST_POWER}; see also sqrt(x)"
                )
            return Kind(
                "number",
                unit=left.unit and dimensions.combined(dimensions.ONE, left.unit, int(right.literal or 1)),
            )
        if left.unit is None or right.unit is None:
            return kinds.number(None)
        return Kind(
            "number", unit=dimensions.combined(left.unit, right.unit, 1 if type(node.op) is ast.Mult else -1)
        )

    def _boolop(self, node: ast.BoolOp) -> Kind:
        for value in node.values:
            expect(self._kind(value), "flag")
        return _FLAG

    def _compare(self, node: ast.Compare) -> Kind:
        left = self._kind(node.left)
        for operator, operand in zip(node.ops, node.comparators, strict=True):
            right = self._kind(operand)
            expect(left, "number", "text", "flag")
            if not isinstance(operator, ast.In | ast.NotIn):
                common(left, right)
                _check_choice(left, right)
                _check_choice(right, left)
            elif right.shape == "text":
                expect(left, "text")
            else:
                common(left, item_of(right))
                for item in operand.elts if isinstance(operand, ast.List) else ():
                    _check_choice(left, self._kind(item) if isinstance(item, ast.Constant) else left)
            left = right
        return _FLAG

    def _ifexp(self, node: ast.IfExp) -> Kind:
        expect(self._kind(node.test), "flag")
        return common(self._kind(node.body), self._kind(node.orelse))

    def _call(self, node: Any) -> Kind:
        name = node.func.id
        function = self.scope.functions.get(name)
        if function is None:
            raise ExpressionError(f"unknown function {quoted(name)}{suggestion(name, self.scope.functions)}")
        arguments = [self._kind(argument) for argument in node.args]
        try:
            return function.returns(arguments)
        except ExpressionError as error:
            raise ExpressionError(f"{function.usage}: {error}") from None

    def _list(self, node: ast.List) -> Kind:
        items = [expect(self._kind(item), "number", "text", "flag", "span", "record") for item in node.elts]
        return kinds.list_of(reduce(common, items, items[0]))

    def _listcomp(self, node: Any) -> Kind:
        loop = node.generators[0]
        outer = self._variables
        self._variables = {**outer, loop.target.id: item_of(self._kind(loop.iter))}
        for condition in loop.ifs:
            expect(self._kind(condition), "flag")
        item = expect(self._kind(node.elt), "number", "text", "flag", "span", "record")
        self._variables = outer
        return kinds.list_of(item)

    def _joinedstr(self, node: Any) -> Kind:
        for part in node.values:
            if isinstance(part, ast.FormattedValue):
                kind = self._kind(part.value)
                shown = expect(kind.item or kind, "number", "text", "flag", "span")
                unit = part.format_spec.value.unit  # type: ignore[union-attr]
                if unit is not None and shown.unit is not None and unit.dimension != shown.unit.dimension:
                    raise ExpressionError(f"mixed units: {shown} cannot be shown in {unit.symbol}")
        return _TEXT


_HANDLERS: dict[type, Callable[[Checker, Any], Kind]] = {
    ast.Constant: Checker._constant,
    ast.Name: Checker._name,
    ast.Attribute: Checker._attribute,
    ast.UnaryOp: Checker._unaryop,
    ast.BinOp: Checker._binop,
    ast.BoolOp: Checker._boolop,
    ast.Compare: Checker._compare,
    ast.IfExp: Checker._ifexp,
    ast.Call: Checker._call,
    ast.List: Checker._list,
    ast.ListComp: Checker._listcomp,
    ast.JoinedStr: Checker._joinedstr,
}


def _field(kind: Kind, name: str) -> Kind:
    if name not in kind.fields:
        raise ExpressionError(f"{kind} has no field {quoted(name)}{suggestion_or_list(name, kind.fields)}")
    return kind.fields[name]


def _check_choice(kind: Kind, other: Kind) -> None:
    word = other.literal
    if kind.choices and isinstance(word, str) and word not in kind.choices:
        raise ExpressionError(f"this text is never {quoted(word)}{suggestion_or_list(word, kind.choices)}")
