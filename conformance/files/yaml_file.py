"""The one way to read a YAML file: within limits, and with the line of every value.

Scalars stay the text that was typed. YAML's own typing would turn `0.310` into 0.31, `010` into 8 and
`no` into false, and so lose printed precision, bytes and names.
"""

from __future__ import annotations

import difflib
import hashlib
import math
import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

import yaml

from conformance.errors import InputError
from conformance.files import contents, limits
from conformance.model.source import InputFile, Source

_PARSER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_FLAGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
# Editors and web pages put these where a space was meant; YAML would take them for part of a key.
_ODD_SPACES = ("\xa0", "\u202f", "\u3000")
_LONGEST_QUOTE = 60
# YAML would end "under ECN #4711" at the #. In these, only "# " and a word starts a comment.
_FREE_TEXTS = ("reason", "approver")
_NUMBER_SIGN = re.compile(r"[ \t]+#(?:\S| \d).*?(?=[ \t]+#(?: \D|$)|$)")


def quoted(text: str) -> str:
    """A user's text, fit to stand in a one-line message."""
    return repr(text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…")


def suggestion(word: str, known: Iterable[str]) -> str:
    """ "; did you mean 'x'?" for the nearest known word, or nothing if none is near."""
    by_folded = {option.casefold(): option for option in known}
    nearest = difflib.get_close_matches(word[:100].casefold(), by_folded, n=1)
    return f"; did you mean {quoted(by_folded[nearest[0]])}?" if nearest else ""


def suggestion_or_list(word: str, known: Collection[str]) -> str:
    return suggestion(word, known) or (f"; expected one of {', '.join(known)}" if 0 < len(known) < 25 else "")


@dataclass(slots=True)
class Node:
    """A value and where it stands. Each accessor returns the shape asked for, or raises an InputError."""

    value: str | list[Node] | dict[str, Node] | None
    file: str
    line: int
    key_line: int | None = None
    """The line of the key that it stands under."""

    def error(self, cause: str) -> InputError:
        return InputError(self.file, cause, self.line)

    def key_error(self, cause: str) -> InputError:
        return InputError(self.file, cause, self.key_line or self.line)

    def source(self, text: str) -> Source:
        return Source(text, line=self.key_line or self.line, file=self.file)

    def mapping(
        self, allowed: Collection[str] | None = None, required: Iterable[str] = ()
    ) -> dict[str, Node]:
        """The entries, in order. An empty value is an empty mapping."""
        entries = {} if self.value is None else self.value
        if not isinstance(entries, dict):
            raise self._expected("`key: value` lines")
        if allowed is not None:
            for key, node in entries.items():
                if key not in allowed:
                    raise node.key_error(f"unknown key {quoted(key)}{suggestion_or_list(key, allowed)}")
        for key in required:
            if key not in entries or entries[key].value is None:
                raise self.error(f"'{key}' is missing")
        return entries

    def sequence(self) -> list[Node]:
        """The items. An empty value is an empty list."""
        items = [] if self.value is None else self.value
        if not isinstance(items, list):
            raise self._expected("a list, each item after '- '")
        return items

    def one_or_more(self) -> list[Node]:
        return self.sequence() if self.value is None or isinstance(self.value, list) else [self]

    def text(self) -> str:
        if not isinstance(self.value, str) or not self.value.strip():
            hint = "; put quotes around text that starts with { or [, or holds ': '" if self.value else ""
            raise self._expected("text", hint)
        return self.value.strip()

    def choice(self, options: Collection[str]) -> str:
        word = self.text()
        if word in options:
            return word
        if option := next((each for each in options if each.casefold() == word.casefold()), None):
            return option
        raise self.error(f"unknown value {quoted(word)}{suggestion_or_list(word, options)}")

    def flag(self) -> bool:
        if self.text().lower() not in _FLAGS:
            raise self._expected("true or false")
        return _FLAGS[self.text().lower()]

    def integer(self) -> int:
        digits = self.text().removeprefix("-")
        if not (digits.isascii() and digits.isdigit() and len(digits) < 19):
            raise self._expected("a whole number")
        return int(self.text())

    def number(self) -> float:
        try:
            number = float(self.text())
        except ValueError:
            number = math.nan
        if not math.isfinite(number):
            raise self._expected("a number")
        return number

    def day(self) -> date:
        try:
            year, month, day = self.text().replace("/", "-").replace(".", "-").split("-")
            if len(year) == 4:
                return date(int(year), int(month), int(day))
        except (ValueError, OverflowError):
            pass
        raise self._expected("a date with the year first, as 2031-03-29")

    def plain(self) -> Any:
        """Dicts, lists, text and None, without places."""
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        return self.value

    def _expected(self, what: str, hint: str = "") -> InputError:
        if isinstance(self.value, str):
            found = quoted(self.value)
        else:
            found = "nothing" if self.value is None else "a list" if isinstance(self.value, list) else "keys"
        return self.error(f"expected {what}, found {found}{hint}")


def load_yaml(path: Path, role: str, newest_format: int = 1) -> tuple[Node, InputFile]:
    """The file's content without its `format` key, and its record for the report."""
    data = contents.read_bytes(path)
    limits.YAML_KB.enforce(path, len(data) / 1000)
    root = parse_yaml(contents.decode_text(data, path), str(path), newest_format)
    return root, InputFile(str(path), hashlib.sha256(data).hexdigest(), role)


def parse_yaml(text: str, file: str, newest_format: int = 1) -> Node:
    """As `load_yaml`, from text. A file that names no format is of format 1."""
    if not text.isascii():
        for space in _ODD_SPACES:
            text = text.replace(space, " ")
    try:
        root = _Builder(file, text).build(yaml.parse(text, Loader=_PARSER))
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, file) from None
    except (yaml.YAMLError, ValueError) as error:
        raise InputError(file, f"not valid YAML: {str(error).splitlines()[0]}") from None
    if isinstance(root.value, dict) and (stated := root.value.pop("format", None)):
        if stated.integer() > newest_format:
            raise stated.error(
                f"format {stated.integer()} is newer than this version of conformance reads "
                f"(format {newest_format}); upgrade conformance"
            )
        if stated.integer() < 1:
            raise stated.error(f"there is no format {stated.integer()}; write 'format: {newest_format}'")
    return root


def _syntax_error(error: yaml.MarkedYAMLError, text: str, file: str) -> InputError:
    lines = text.rstrip("\n").split("\n")
    mark = error.problem_mark or error.context_mark
    index = mark.line if mark else 0
    if error.context_mark and (index >= len(lines) or "simple key" in (error.context or "")):
        index = error.context_mark.line
    index = min(index, len(lines) - 1)
    line = lines[index]
    if "nesting" in (error.problem or ""):  # newer parsers look ahead and stop at a depth of their own
        return limits.NESTING.refusal(file, index + 1)
    if "\t" in line[: len(line) - len(line.lstrip())]:
        hint = "indent with spaces, not tabs"
    else:
        hint = "check the indentation, and put quotes around a value that starts with a sign or holds ': '"
    return InputError(file, f"not valid YAML ({error.problem or error.context}); {hint}", index + 1)


@dataclass(slots=True)
class _Open:
    """A list or mapping whose end has not come yet."""

    node: Node
    anchor: str | None
    size_before: int
    height: int = 1
    key: Node | None = None


class _Builder:
    """Builds nodes from parser events without recursion, and counts an alias at its full size and depth."""

    def __init__(self, file: str, text: str) -> None:
        self.file = file
        self.lines = re.split(r"\r\n|[\n\r\x85\u2028\u2029]", text)
        self.stack: list[_Open] = []
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.size = 0
        self.root: Node | None = None

    def build(self, events: Iterable[Any]) -> Node:
        most = limits.YAML_KB.value * 1000
        deepest = limits.NESTING.value
        for event in events:
            kind, line = type(event), event.start_mark.line + 1
            if getattr(event, "tag", None) not in (None, "!", "tag:yaml.org,2002:str"):
                raise InputError(self.file, f"YAML tags such as {quoted(event.tag)} are not allowed", line)
            if kind is yaml.ScalarEvent:
                node = Node(
                    None if event.implicit[0] and event.value in _NULLS else self._whole(event),
                    self.file,
                    line,
                )
                self.size += len(event.value) + 1
                if event.anchor:
                    self.anchors[event.anchor] = (node, len(event.value) + 1, 0)
                self._add(node, 0)
            elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
                if len(self.stack) >= deepest:
                    raise limits.NESTING.refusal(self.file, line)
                node = Node({} if kind is yaml.MappingStartEvent else [], self.file, line)
                self.stack.append(_Open(node, event.anchor, self.size))
                self.size += 1
            elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
                self._close()
            elif kind is yaml.AliasEvent:
                self._repeat(event.anchor, line, deepest)
            if self.size > most:
                raise limits.YAML_KB.refusal(self.file, line)
        return self.root or Node(None, self.file, 1)

    def _whole(self, scalar: Any) -> str:
        key = self.stack[-1].key if self.stack else None
        value: str = scalar.value
        if scalar.style or not key or key.value not in _FREE_TEXTS:
            return value
        rest = _NUMBER_SIGN.match(self.lines[scalar.end_mark.line], scalar.end_mark.column)
        return value + rest[0].rstrip() if rest else value

    def _close(self) -> None:
        done = self.stack.pop()
        entries = done.node.value
        if isinstance(entries, dict) and "<<" in entries:
            for merged in entries.pop("<<").one_or_more():
                for key, node in merged.mapping().items():
                    entries.setdefault(key, node)
        if done.anchor:
            self.anchors[done.anchor] = (done.node, self.size - done.size_before, done.height)
        self._add(done.node, done.height)

    def _repeat(self, anchor: str, line: int, deepest: int) -> None:
        if anchor not in self.anchors:
            raise InputError(self.file, f"no anchor {quoted(anchor)} is complete before this alias", line)
        node, size, height = self.anchors[anchor]
        if len(self.stack) + height > deepest:
            raise limits.NESTING.refusal(self.file, line)
        self.size += size
        self._add(Node(node.value, self.file, line), height)

    def _add(self, node: Node, height: int) -> None:
        if not self.stack:
            if self.root is not None and self.root.value is not None and node.value is not None:
                raise node.error("a second YAML document starts here; remove the '---' before it")
            self.root = self.root if node.value is None else node
            return
        parent = self.stack[-1]
        parent.height = max(parent.height, height + 1)
        container = parent.node.value
        if isinstance(container, list):
            container.append(node)
        elif parent.key is None:
            parent.key = node
        elif isinstance(container, dict):
            key = parent.key.text()
            if key in container:
                raise parent.key.error(
                    f"{quoted(key)} stands twice; it is also on line {container[key].key_line}"
                )
            node.key_line = parent.key.line
            container[key] = node
            parent.key = None
