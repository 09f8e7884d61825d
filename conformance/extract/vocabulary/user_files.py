"""Vocabulary files of the user's own."""

from collections.abc import Sequence
from pathlib import Path

from conformance.extract.vocabulary.wording import Vocabulary, normal
from conformance.files.yaml_file import Node, load_yaml, quoted, suggestion
from conformance.model.catalogue import FACTS
from conformance.model.source import InputFile

# A stored file may name a term whose work another has taken over.
_FORMER_TERMS = {
    "drawn_operating": "operating_temperature",
    "drawn_storage": "storage_temperature",
    "dsi_period": "period",
}


def load_vocabulary(paths: Sequence[Path]) -> tuple[Vocabulary, tuple[InputFile, ...]]:
    vocabulary, records = Vocabulary.standard(), []
    for path in paths:
        root, record = load_yaml(path, "vocabulary")
        parts = {name: node.mapping() for name, node in root.mapping(("facts", "terms", "vendors")).items()}
        for kind, known in (("facts", FACTS), ("terms", vocabulary.terms)):
            for name, node in parts.get(kind, {}).items():
                if name not in known and not (kind == "terms" and name in _FORMER_TERMS):
                    raise node.key_error(f"unknown {kind[:-1]} {quoted(name)}{suggestion(name, known)}")
        phrases: dict[str, list[str]] = {}
        for name, node in parts.get("terms", {}).items():
            phrases.setdefault(_FORMER_TERMS.get(name, name), []).extend(_phrases(node))
        phrases |= {f"vendor {name}": _phrases(node) for name, node in parts.get("vendors", {}).items()}
        labels = {label: key for key, node in parts.get("facts", {}).items() for label in _phrases(node)}
        vocabulary = vocabulary.extended(phrases, labels)
        records.append(record)
    return vocabulary, tuple(records)


def _phrases(node: Node) -> list[str]:
    items = node.one_or_more()
    if not items:
        raise node.key_error("expected one or more phrases")
    for item in items:
        if not normal(item.text()):
            raise item.error(f"{quoted(item.text())} has no letters or digits to look for")
    return [item.text() for item in items]
