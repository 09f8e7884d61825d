"""What a rule found."""

from dataclasses import dataclass
from datetime import date
from typing import Literal

from conformance.model.fact import Column
from conformance.model.source import Source

Status = Literal["pass", "fail", "unchecked", "not-applicable", "waived"]
Severity = Literal["error", "warning", "info"]

LOT_FAMILY = "measured"
"""Findings of this family describe the lot, and never touch the sheet's verdict."""

REQUIREMENT_FAMILY = "requirement"

_LONGEST_FIGURE = 40


@dataclass(frozen=True, slots=True)
class Evidence:
    """A figure that a finding rests on."""

    label: str
    value: str
    source: Source | None = None
    corrected: bool = False
    edid_addresses: tuple[int, ...] = ()
    """The bytes of the printed EDID that hold it."""
    pin: int | None = None
    doubt: str = ""
    """Why it may have been misread."""
    figure: tuple[int, Column] | None = None
    """Which of the sheet's figures it is: a statement's serial, and a column."""

    @property
    def says_more(self) -> bool:
        """Some evidence has no figure, and only repeats the text that it points at."""
        if self.source is None:
            return True
        value, printed = (text.replace("|", " ").split() for text in (self.value, self.source.text))
        return value != printed and not (len(self.value) > _LONGEST_FIGURE and value[:3] == printed[:3])

    @property
    def is_figure(self) -> bool:
        return self.value != "unread" and self.says_more


@dataclass(frozen=True, slots=True)
class Waiver:
    rule: str
    model: str
    reason: str
    approver: str
    source: Source
    expires: date | None = None
    fingerprints: tuple[str, ...] = ()
    """The findings that it was granted for. It covers no others."""


@dataclass(frozen=True, slots=True)
class Finding:
    rule: str
    status: Status
    severity: Severity
    message: str
    """A plain sentence with the real figures."""
    title: str = ""
    why: str = ""
    required: bool = False
    subject: str = ""
    """Which item, where a rule judges several: "pin 18", "red x", "block 0"."""
    arithmetic: str = ""
    evidence: tuple[Evidence, ...] = ()
    fingerprint: str = ""
    """A digest of the figures, by which a waiver notices that they changed."""
    waiver: Waiver | None = None
    lapsed_waiver: Waiver | None = None
    """A waiver for this rule and model that does not hold: it expired, or is for other figures."""
    suspected: bool = False
    """It is unchecked, and would fail if its inputs were firm."""
    former_fingerprint: str = ""
    """As the first release had it; worked out only where a waiver needs it."""
    compared: tuple[Evidence, ...] = ()
    """All that it held against something printed elsewhere."""
    cause: str = ""
    """Of an unchecked one: why the part that holds its inputs was not read."""

    @property
    def decides(self) -> bool:
        """It keeps the panel from passing."""
        if self.status == "fail":
            return self.severity == "error"
        of_lot = self.family == LOT_FAMILY and self.severity == "error"
        return self.status == "unchecked" and (self.required or of_lot)

    @property
    def label(self) -> str:
        """The one word that it goes by: a failure's severity, "suspected", or else its status."""
        if self.status == "fail":
            return self.severity
        return "suspected" if self.suspected and self.status == "unchecked" else self.status

    @property
    def family(self) -> str:
        return self.rule.partition(".")[0]


@dataclass(frozen=True, slots=True)
class Requirement:
    """A buyer's limit on a fact, in the catalogue's unit. It binds the sheet and the measured units."""

    key: str
    lower: float | None
    upper: float | None
    unit: str
    source: Source
