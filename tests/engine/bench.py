"""A rule engine with a few names of its own, to show that it needs no panel."""

from conformance.engine.expressions import kinds
from conformance.engine.expressions.functions import FUNCTIONS
from conformance.engine.expressions.values import cite
from conformance.engine.loader import Loader
from conformance.engine.runner import Runner
from conformance.engine.scope import Name, Scope
from conformance.files.yaml_file import Node, parse_yaml
from conformance.model.fact import Gap, Quantity
from conformance.model.finding import Evidence
from conformance.model.source import Source


def printed(label, value, unit="", precision=0.0, line=1):
    return cite(
        Quantity(value, unit, precision), Evidence(label, f"{value} {unit}".strip(), Source(label, line=line))
    )


def crates(*weights):
    return [
        cite({"name": f"crate {number}", "weight": weight}, Evidence(f"crate {number}", str(weight)))
        for number, weight in enumerate(weights, 1)
    ]


KINDS = {
    "motor.speed": kinds.number("Hz"),
    "motor.volts": kinds.span("V"),
    "motor.amps": kinds.number("mA"),
    "motor.kind": kinds.text(choices=("AC", "DC")),
    "motor.share": kinds.number("%"),
    "any_unit": kinds.number(kinds.AS_PRINTED),
    "pending": kinds.number(),
    "absent": kinds.number(),
    "crates": kinds.list_of(kinds.record(name=kinds.text(), weight=kinds.number("g"))),
}
DATA = {
    "motor.speed": printed("speed", 68.9, "Hz", 0.05),
    "motor.volts": {"typ": printed("volts", 3.3, "V", 0.05, 2), "max": printed("volts", 4.0, "V", 0.05, 2)},
    "motor.amps": printed("amps", 500, "mA", 0.5, 3),
    "motor.kind": "DC",
    "motor.share": 45,
    "any_unit": Quantity(3, "Ω"),
    "pending": Gap("is TBD (line 9)", True, Source("TBD", line=9)),
    "crates": crates(10, 20, 30),
}
SCOPE = Scope(
    (Name(key, kind, "", lambda data, key=key: data.get(key)) for key, kind in KINDS.items()), FUNCTIONS
)


def run(rule, **data):
    """The findings of a rule, given as YAML without its id, or as a node."""
    node = rule if isinstance(rule, Node) else parse_yaml(f"id: test.rule\n{rule}", "rules.yaml")
    loader = Loader(SCOPE, {})
    data = {key.replace("__", "."): value for key, value in data.items()}
    return Runner.on({**DATA, **data}, SCOPE, loader.definitions).run(loader.rule(node))


def judge(assertion, message="-"):
    entries = {"id": "test.rule", "assert": assertion, "message": message, "pass_message": message}
    return run(Node({key: Node(text, "rules.yaml", 2) for key, text in entries.items()}, "rules.yaml", 1))[0]
