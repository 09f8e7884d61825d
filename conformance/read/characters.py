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
_SIMSUN, _SIMSUN_SHIFT = range(0x3D4, 0x557A), 0x4A2C
_RARE_SCRIPT = re.compile(r"[\u0500-\u10ff\u1200-\u1cff\u2300-\u23ff\u3400-\u4dbf]")
_SIMSUN_CELSIUS = re.compile(r"(?<=\d)ć")
_HALF_WIDTH_KANA = re.compile(r"[\uff61-\uff9f]+")
_CYRILLIC = re.compile(r"[\u0400-\u04ff]")


def clean(text: str) -> str:
    """Unlike NFKC, this keeps ² and ³, so that 10³ does not become 103."""
    if text.isascii() and "\x02" not in text:
        return " ".join(text.split())
    text = _HALF_WIDTH_KANA.sub(lambda kana: unicodedata.normalize("NFKC", kana[0]), text)
    words = text.translate(_TRANSLATION).split()
    words = [_chinese(word) if _RARE_SCRIPT.search(word) else word for word in words]
    return _SIMSUN_CELSIUS.sub(
        "°C", " ".join(_latin(word) if _FOREIGN.search(word) else word for word in words)
    )


def _chinese(word: str) -> str:
    """SimSun without a character map gives its glyphs' numbers, which read as a jumble of rare scripts."""
    glyphs = [each for each in word if ord(each) in _SIMSUN]
    if len({unicodedata.name(each, "").partition(" ")[0] for each in glyphs}) < 2 or max(word) > chr(
        _SIMSUN.stop
    ):
        return word
    return "".join(chr(ord(each) + _SIMSUN_SHIFT) if each in glyphs else each for each in word)


def _latin(word: str) -> str:
    """A word that only looks Latin becomes so; a real Russian word stays."""
    latin = word.translate(_LOOK_ALIKES)
    return word if _CYRILLIC.search(latin) else latin
