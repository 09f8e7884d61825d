"""The general specification: a label, and a value in free text."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from conformance.extract import dimensions
from conformance.extract.entry import Entry
from conformance.extract.interface import state_colour_depth, state_interface, state_pin_count
from conformance.extract.row_facts import bounds_of, uniformity_key
from conformance.extract.sections import Placed
from conformance.extract.statements import Rank, Statements
from conformance.extract.units import kind_of, unit_in_cell, unit_in_label
from conformance.extract.values import (
    NUMBER,
    QUALIFIER,
    TBD,
    column_named,
    number,
    point_counts,
    qualified_figures,
)
from conformance.extract.wording import Vocabulary, normal
from conformance.model.catalogue import FACTS
from conformance.model.fact import Column, Quantity
from conformance.model.source import Source
from conformance.read.document import Cell, Row, Table, distinct, joined, source_of

# In the order in which they are tried on a label.
_TOPICS = (
    "pitch", "active_area", "resolution", "outline", "diagonal", "uniformity", "luminance", "contrast",
    "response", "gamut", "colours", "power", "supply_voltage", "interface", "weight", "storage_temperature",
    "operating_temperature",
)  # fmt: skip
_GEOMETRY = frozenset({"pitch", "active_area", "resolution", "outline", "diagonal"})
_LABELLED_LINE = re.compile(r"(?:[^\w(]{1,3}|\(? ?\d{1,2} ?[.)] ?|[a-z] )?([^:]{3,50}?) ?: ?(.{1,150})")
_LEADER = re.compile(r" ?[-.·…]{4}[-.·… ]*:?")
_ROW_NUMBER = re.compile(r"\(?[\d.-]{1,5}\)?|:")
_TEMPERATURES = re.compile(rf"([-+]? ?{NUMBER}) ?(?:°? ?C)? ?(?:~|to|-(?= ?\+)|\.\.\.?) ?([-+]? ?{NUMBER})")
_POWER_SHARE = re.compile(
    r"(?i)\b(p?total|logic|cell|panel|lcd|pd|back ?light|p?blu?|b/l|led(?: driver)?)\b ?[:=]?"
)


@dataclass(frozen=True)
class _Item:
    topic: str
    label: str
    value: str
    remark: str
    unit: str | None
    source: Source
    doubtful: bool


def state_summaries(
    placed: list[Placed], entries: list[Entry], vocabulary: Vocabulary, statements: Statements
) -> bool:
    """Whether a general specification was found."""
    spec_rows = {id(entry.row) for entry in entries if len(entry.cells) > 1 and entry.figures}
    first_section = None
    for place in placed:
        if (
            place.is_decoy
            or place.under("in_edid", "in_reliability")
            or vocabulary.has("in_touch", place.caption)
        ):
            continue
        items = list(_items(place, spec_rows, vocabulary))
        is_general = place.under("in_general") and not place.under("in_backlight", "in_optical", "in_timing")
        if not items or not (is_general or len({item.topic for item in items} & _GEOMETRY) >= 2):
            continue
        is_table = isinstance(place.block, Table)
        if first_section is None and is_table and any(item.topic in _GEOMETRY for item in items):
            first_section = place.section
        rank = Rank.SUMMARY if place.section == first_section else Rank.LATER_SUMMARY
        if not is_table or (not is_general and place.section != first_section):
            rank = Rank.PROSE if is_general else Rank.ASIDE
        dimensions.state_split(
            [(i.topic, i.label, i.value, i.unit, i.source) for i in items if not i.doubtful],
            rank, vocabulary, statements,
        )  # fmt: skip
        if isinstance(place.block, Table):
            dimensions.state_outline_columns(place.block.rows, rank, vocabulary, statements)
        for item in items:
            if not item.doubtful:
                _state(item, rank, vocabulary, statements)
    return first_section is not None or "resolution.h" in statements


def _topic(text: str, vocabulary: Vocabulary) -> str | None:
    if len(text) > 90 or not any(map(str.isalpha, text)) or text[0].isdigit():
        return None
    if own := vocabulary.labels.get(normal(text)):
        return own
    if vocabulary.has("in_touch", text):
        return None
    if vocabulary.has("outline", text) and vocabulary.has_any(("pitch", "active_area"), text):
        return None  # rows that no rule parts, run together
    if vocabulary.has("rise", text) and vocabulary.has("fall", text):
        return "response"
    if vocabulary.has("frame_rate", text) and vocabulary.has("frequency", text):
        return "frame_rate"
    return next((topic for topic in _TOPICS if vocabulary.has(topic, text)), None)


def _items(place: Placed, spec_rows: set[int], vocabulary: Vocabulary) -> Iterator[_Item]:
    block = place.block
    if isinstance(block, Cell):
        match = _LABELLED_LINE.fullmatch(_LEADER.sub(":", block.text, 1))
        if match and (topic := _topic(match[1], vocabulary)):
            yield _Item(
                topic, match[1], match[2], "", unit_in_label(match[1]), source_of([block]), block.doubtful
            )
        return
    carried: Cell | None = None
    for row in block.rows:
        cells = distinct(row)
        while cells and _ROW_NUMBER.fullmatch(cells[0].text) and len(cells) > 1 and cells[0] in row[:2]:
            cells = cells[1:]
        if not cells or id(row) in spec_rows:
            continue
        if not row[0].text and carried and block.kind != "ruled" and row.index(cells[0]) > 0:
            cells = [carried, *cells] if not _topic(cells[0].text, vocabulary) else cells
        carried = cells[0]
        yield from _pairs(row, cells, vocabulary)


def _pairs(row: Row, cells: list[Cell], vocabulary: Vocabulary) -> Iterator[_Item]:
    """A row holds one label and its value, or two of each side by side."""
    topics = {
        index: topic for index, cell in enumerate(cells[:-1]) if (topic := _topic(cell.text, vocabulary))
    }
    starts = [index for index in topics if index < 2 or not re.search(r"\d", cells[index].text)]
    # Of two labels the second is the more exact, unless it is the value: "Interface | RGB interface".
    starts = [index for index in starts if topics.get(index - 1) != "interface"]
    starts = [index for index in starts if index + 1 not in starts]
    for start, end in zip(starts, [*starts[1:], len(cells)], strict=False):
        label, *rest = cells[start:end]
        units = [cell for cell in rest if unit_in_cell(cell.text) and cell.text not in ("H", "V", "W")]
        rest = [
            cell
            for cell in rest
            if cell not in units and cell.text != ":" and not _LEADER.fullmatch(cell.text)
        ]
        labels = [label]
        while (
            len(rest) > 1
            and not re.search(r"\d", rest[0].text)
            and not TBD.search(rest[0].text)
            and topics[start] != "interface"
        ):
            labels.append(rest.pop(0))
        if rest:
            unit = unit_in_cell(units[0].text) if units else unit_in_label(joined(labels))
            value = rest[0].text.lstrip(": ")
            source = source_of(row, [*labels, rest[0]])
            yield _Item(
                topics[start], joined(labels), value, joined(rest[1:]), unit, source, rest[0].doubtful
            )


def _state(item: _Item, rank: Rank, vocabulary: Vocabulary, statements: Statements) -> None:
    topic, label = item.topic, item.label
    if topic in _GEOMETRY:
        if topic == "active_area" and vocabulary.has("perhaps_viewing_area", label):
            rank = Rank.ASIDE  # some makers mean the window, and list the active area beside it
        if topic != "active_area" or not vocabulary.has("not_active_area", label):
            dimensions.state(topic, label, item.value, item.unit, item.source, rank, statements)
    elif topic == "interface":
        state_interface(
            f"{item.value} {item.remark}", item.source, rank, vocabulary, statements, labelled=True
        )
        state_pin_count(item.value, item.source, rank, statements)
    elif topic == "colours":
        state_colour_depth(item.value, item.source, rank, statements)
    elif topic.endswith("_temperature"):
        _state_temperatures(item, rank, vocabulary, statements)
    elif topic == "power":
        _state_power(item, rank, vocabulary, statements)
    elif topic == "response" and (pair := re.match(rf"({NUMBER}) ?[/+] ?({NUMBER})", item.value)):
        for key, text in zip(("optical.rise", "optical.fall"), pair.groups(), strict=True):
            if vocabulary.has("rise", label):
                statements.add(key, {"typ": number(text, "ms")}, item.source, rank)
    elif plain_key := _plain_key(item, vocabulary):
        _state_figures(plain_key, item, item.value, rank, statements)


def _plain_key(item: _Item, vocabulary: Vocabulary) -> str | None:
    words = f"{item.label} {item.value} {item.remark}"
    if item.topic in FACTS:
        return item.topic
    if item.topic == "gamut":
        spaces = [space for space in ("ntsc", "srgb") if vocabulary.has(space, words)]
        return f"optical.gamut_{spaces[0]}" if len(spaces) == 1 else None
    excluded = {
        "luminance": ("black", "backlight_surface"),
        "contrast": ("viewing_angle",),
        "uniformity": ("not_uniformity",),
        "supply_voltage": ("backlight", "other_rail", "io_rail"),
        "response": ("grey_to_grey",),
    }.get(item.topic, ())
    if vocabulary.has_any(excluded, words if item.topic == "response" else item.label):
        return None
    return {"supply_voltage": "power.vdd", "frame_rate": "timing.frame_rate"}.get(
        item.topic, f"optical.{item.topic}"
    )


def _state_figures(key: str, item: _Item, text: str, rank: Rank, statements: Statements) -> None:
    if FACTS[key].unit == "text":
        statements.add_text(key, text, item.source, rank)
        return
    found = qualified_figures(text)
    # "300 | Typ." and "Luminance (min.)" say it beside the value.
    beside = QUALIFIER.findall(f"{item.label} {item.remark[:8]}")
    default = column_named(beside[0]) if len(beside) == 1 else "typ"
    keyed: dict[str, dict[Column, Quantity]] = {}
    for figure in found:
        unit = figure.figure.unit or item.unit or ""
        expected = kind_of(FACTS[key].unit)
        if kind_of(unit) not in (expected, "none") and key != "optical.uniformity":
            continue
        if not unit and expected in ("power", "mass", "frequency"):
            continue
        counts = [figure.points] if figure.points else point_counts(f"{item.label} {item.remark}")
        own_key = (
            uniformity_key(counts[0] if len(counts) == 1 else None) if key == "optical.uniformity" else key
        )
        columns = keyed.setdefault(own_key, {})
        if (figure.column or default) in columns:
            return  # two figures for one place, and no word to tell them apart
        columns[figure.column or default] = replace(figure.figure, unit=unit)
    for own_key, columns in keyed.items():
        statements.add(own_key, columns, item.source, rank, within=bounds_of(key))
    if not found and TBD.search(text):
        statements.add(key, {}, item.source, Rank.ASIDE, gaps={"typ": "is TBD"})


def _state_power(item: _Item, rank: Rank, vocabulary: Vocabulary, statements: Statements) -> None:
    def key_for(words: str) -> str:
        backlight, logic = (
            vocabulary.has("backlight", words),
            vocabulary.has_any(("logic", "logic_power_symbol"), words),
        )
        return "power.total" if backlight == logic else "power.backlight" if backlight else "power.logic"

    if vocabulary.has_any(("supply_voltage", "voltage"), item.label) and kind_of(item.unit) != "power":
        _state(replace(item, topic="supply_voltage"), rank, vocabulary, statements)
        return
    # "Logic: 1.07 W, Back light: 4.4 W", but not "4.3 W (logic and backlight)".
    text = item.value
    shares = [
        m for m in _POWER_SHARE.finditer(text) if re.match(r" ?\(?\d", text[m.end() :]) and m[0][-1] != "="
    ]
    if not shares or re.search(r"\d", text[: shares[0].start()]):
        head = text[: shares[0].start()] if shares else text
        _state_figures(
            key_for(f"{item.label} {item.remark}"),
            item,
            head.partition(" (")[0] if shares else head,
            rank,
            statements,
        )
    for share, following in zip(shares, [*shares[1:], None], strict=False):
        part = text[share.end() : following.start() if following else None]
        _state_figures(key_for(share[1]), item, part, rank, statements)


def _state_temperatures(item: _Item, rank: Rank, vocabulary: Vocabulary, statements: Statements) -> None:
    words = f"{item.label} {item.value}"
    if vocabulary.has("surface", item.label) or not (
        item.unit == "°C" or re.search(r"(?i)temp|°C|温|溫", words)
    ):
        return
    label = re.sub(r"(?i)non.?operat\w*", "storage", item.label)
    keys = [key for key in ("operating", "storage") if vocabulary.has(f"{key}_temperature", label)]
    ranges = _TEMPERATURES.findall(item.value)
    if len(keys) == len(ranges):
        for key, (low, high) in zip(keys, ranges, strict=True):
            figures: dict[Column, Quantity] = {"min": number(low), "max": number(high)}
            statements.add(
                f"environment.{key}", figures, item.source, rank, within=bounds_of(f"environment.{key}")
            )
