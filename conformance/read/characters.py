"""One spelling for the characters that PDF producers and converters spell in many ways."""

import re

# The Symbol font has its own encoding, which text layers pass on at U+F0xx.
_SYMBOL_FONT = {
    **{0xF000 + code: chr(code) for code in b" !#%&()+,./0123456789:;<=>?[]_{|}"},
    **{
        0xF000 + ord(latin): greek
        for latin, greek in zip("DFQWYabdfhjlmqtyg", "ΔΦΘΩΨαβδφηφλµθτψγ", strict=True)
    },
    **{0xF02A: "*", 0xF02D: "-", 0xF07E: "~", 0xF0A3: "≤", 0xF0B0: "°", 0xF0B1: "±", 0xF0B3: "≥"},
    **{0xF0B4: "×", 0xF0B7: "•", 0xF0BE: "-", 0xF0D7: "·"},
}
_TRANSLATION = str.maketrans(
    {
        **{chr(code): chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)},  # full-width forms
        **{chr(code): text for code, text in _SYMBOL_FONT.items()},
        **dict.fromkeys("−–—‐‑‒―─﹣\xad\x02\ufffe", "-"),
        **dict.fromkeys("\u200b\u200c\u200d\u2060\ufeff", ""),
        **dict.fromkeys("∼〜˜", "~"),
        **dict.fromkeys("✕✖╳⨯Ⅹⅹ", "×"),
        **dict.fromkeys("“”″", '"'),
        **dict.fromkeys("‘’′", "'"),
        **dict.fromkeys("º˚", "°"),
        **{"μ": "µ", "℃": "°C", "ℂ": "C", "≦": "≤", "≧": "≥", "∗": "*", "、": ",", "【": "[", "】": "]"},
        **{"㎜": "mm", "㎝": "cm", "㎛": "µm", "㎳": "ms", "㎲": "µs", "㎱": "ns", "㎃": "mA", "㎷": "mV"},
        **{"㎐": "Hz", "㎑": "kHz", "㎒": "MHz", "㎡": "m²", "㏅": "cd", "ﬁ": "fi", "ﬂ": "fl", "﹢": "+"},
    }
)
_LOOK_ALIKES = str.maketrans("АВСЕНКМОРТХУаеорсухіΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABCEHKMOPTXYaeopcyxiABEZHIKMNOPTYXo")
_FOREIGN = re.compile(r"[\u0391-\u03a7\u03bf\u0400-\u04ff]")
_CYRILLIC = re.compile(r"[\u0400-\u04ff]")


def clean(text: str) -> str:
    """Unlike NFKC, this keeps ² and ³, so that 10³ does not become 103."""
    if text.isascii() and "\x02" not in text:
        return " ".join(text.split())
    words = text.translate(_TRANSLATION).split()
    return " ".join(_latin(word) if _FOREIGN.search(word) else word for word in words)


def _latin(word: str) -> str:
    """A word that only looks Latin becomes so; a real Russian word stays."""
    latin = word.translate(_LOOK_ALIKES)
    return word if _CYRILLIC.search(latin) else latin
