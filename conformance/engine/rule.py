"""A rule after loading: valid, expanded, and free of anything that does not pickle."""

from collections.abc import Container, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

from conformance.engine.expressions.kinds import Kind
from conformance.engine.expressions.syntax import Expression
from conformance.engine.expressions.values import Value
from conformance.files.yaml_file import Node
from conformance.model.finding import Severity

SEVERITIES: tuple[Severity, ...] = ("info", "warning", "error")


class Parameter(NamedTuple):
    value: Value
    kind: Kind
    reason: str
    text: str


class Gate(NamedTuple):
    """A `when` that decides whether a check applies."""

    condition: Expression
    otherwise: Expression | None
    per_item: bool


@dataclass(slots=True)
class Case:
    when: Expression | None
    outcome: Expression | Literal["not-applicable", "unchecked"]
    """The assertion, or the status that the case gives without one."""
    severity: Severity | None
    message: Expression | None
    pass_message: Expression | None = None
    arithmetic: Expression | None = None
    evidence: tuple[Expression, ...] = ()


@dataclass(slots=True)
class Check:
    """One assertion, over one item or each of a list. A `for_each` table becomes a check per entry."""

    label: str
    names: Mapping[str, Expression]
    loop: tuple[str, Expression] | None
    subject: Expression | None
    gates: tuple[Gate, ...]
    cases: tuple[Case, ...]
    otherwise: Expression | None
    needs: frozenset[str]


@dataclass(slots=True)
class Rule:
    id: str
    title: str
    why: str
    severity: Severity
    required: bool
    parameters: Mapping[str, Parameter]
    checks: tuple[Check, ...]
    summary: Expression | None
    written: Node
    """As it stands in its file, for the examples and the reference."""

    @property
    def family(self) -> str:
        return self.id.partition(".")[0]


@lru_cache(maxsize=4096)
def parts_of(dotted: str) -> tuple[str, tuple[str, ...]]:
    first, *rest = dotted.split(".")
    return first, tuple(rest)


def split_name(dotted: str, *tables: Container[str]) -> tuple[str, tuple[str, ...]]:
    """The longest known name that a dotted path starts with (empty if none), and the fields after it."""
    head = dotted
    while head:
        for table in tables:
            if head in table:
                return head, parts_of(dotted[len(head) :])[1]
        head = head.rpartition(".")[0]
    return "", ()
