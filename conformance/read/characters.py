"""One spelling for the characters that PDF producers and converters spell in many ways."""

import re
import unicodedata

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
# MS Gothic and MS Mincho, embedded without a character map, give the numbers of their glyphs.
_JAPANESE_FONT = {
    **{code + 0x39AC: chr(code) for code in range(0x21, 0x7F)},
    **{0x1EC: "δ", 0x1F0: "θ", 0x1F4: "µ", 0x1FC: "τ", 0x360: "°C", 0x488: "≥", 0x7A3: "[", 0x7A4: "]"},
}
_TRANSLATION = str.maketrans(
    {
        **{chr(code): chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)},  # full-width forms
        **{chr(code): text for code, text in (_SYMBOL_FONT | _JAPANESE_FONT).items()},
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
_HALF_WIDTH_KANA = re.compile(r"[\uff61-\uff9f]+")
_CYRILLIC = re.compile(r"[\u0400-\u04ff]")


def clean(text: str) -> str:
    """Unlike NFKC, this keeps ² and ³, so that 10³ does not become 103."""
    if text.isascii() and "\x02" not in text:
        return " ".join(text.split())
    text = _HALF_WIDTH_KANA.sub(lambda kana: unicodedata.normalize("NFKC", kana[0]), text)
    words = text.translate(_TRANSLATION).split()
    return " ".join(_latin(word) if _FOREIGN.search(word) else word for word in words)


def _latin(word: str) -> str:
    """A word that only looks Latin becomes so; a real Russian word stays."""
    latin = word.translate(_LOOK_ALIKES)
    return word if _CYRILLIC.search(latin) else latin
