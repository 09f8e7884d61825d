"""A canvas for figures. All styling is in attributes, because a page's CSS does not reach SVG in the PDF."""

from collections.abc import Iterable

from markupsafe import Markup, escape

INK, MUTED, RULE, PAPER = "#1c2532", "#566171", "#c5ccd6", "#f3f5f8"
NAVY, BLUE, PALE_BLUE = "#1b3a5f", "#3d6fa5", "#d7e4f2"
RED = "#b3202c"
SANS = "Liberation Sans,Arial,Helvetica,DejaVu Sans,sans-serif"

XY = tuple[float, float]


class Canvas:
    """Its unit is a point on paper."""

    def __init__(self, width: float, height: float, description: str) -> None:
        self.width, self.height = width, height
        self._description = description
        self._parts: list[str] = []

    def add(self, tag: str, text: str = "", /, **attributes: object) -> None:
        self._parts.append(f"<{tag}{_attributes(attributes)}>{escape(text)}</{tag}>")

    def rect(
        self, x: float, y: float, width: float, height: float, fill: str = "none", **style: object
    ) -> None:
        self.add("rect", x=x, y=y, width=max(width, 0), height=max(height, 0), fill=fill, **style)

    def path(self, *lines: Iterable[XY], closed: bool = False, fill: str = "none", **style: object) -> None:
        """Any number of polylines in one element, which is much quicker to print than one each."""
        drawn = (" ".join(f"{x:.1f},{y:.1f}" for x, y in line) for line in lines)
        if steps := "".join(f"M{points}{'Z' * closed}" for points in drawn if points):
            self.add("path", d=steps, fill=fill, **style)

    def text(self, x: float, y: float, text: str, anchor: str | None = "middle", /, **style: object) -> None:
        self.add("text", text, x=x, y=y, text_anchor=anchor, **style)

    def labels(
        self, y: float, labels: Iterable[tuple[float, str]], advance: float, /, **style: object
    ) -> None:
        """Short ones, each centred on its x, as one element. `advance` is the usual width of a character."""
        letters = [
            (x + (index - len(label) / 2) * advance, letter)
            for x, label in labels
            for index, letter in enumerate(label)
        ]
        places = " ".join(f"{x:.1f}" for x, _ in letters)
        self.add("text", "".join(letter for _, letter in letters), x=places, y=y, **style)

    def upward_text(self, x: float, y: float, text: str, /, **style: object) -> None:
        """It ends at the point."""
        self.text(0, 0, text, "end", transform=f"translate({x:.1f} {y:.1f}) rotate(-90)", **style)

    def markup(self) -> Markup:
        root = {
            "xmlns": "http://www.w3.org/2000/svg",
            "viewBox": f"0 0 {self.width:.1f} {self.height:.1f}",
            "width": f"{self.width:.1f}pt",
            "height": f"{self.height:.1f}pt",
            "role": "img",
            "aria_label": self._description,
            "font_family": SANS,
            "font_size": 7,
            "fill": INK,
            "stroke_width": 0.6,
        }
        return Markup(f"<svg{_attributes(root)}>{''.join(self._parts)}</svg>")


def box(x: float, y: float, width: float, height: float) -> list[XY]:
    return [(x, y), (x + width, y), (x + width, y + height), (x, y + height)]


def _attributes(attributes: dict[str, object]) -> str:
    return "".join(
        f' {name.replace("_", "-")}="{escape(round(value, 2) if isinstance(value, float) else value)}"'
        for name, value in attributes.items()
        if value is not None
    )
