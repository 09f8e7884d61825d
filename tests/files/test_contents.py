import pytest

from conformance.files.contents import decode_text


@pytest.mark.parametrize(
    ("text", "code_page"),
    [
        ("样品甲1", "gbk"),
        ("面板01", "gbk"),
        ("序號,亮度", "cp950"),
        ("輝度", "cp932"),
        ("Образец1", "cp1251"),
        ("25 °C, 3 µs, cd/m²", "cp1252"),
        ("Prüfling Größe", "cp1252"),
    ],
)
def test_the_code_page_is_told_from_the_words_of_the_trade(text, code_page):
    assert decode_text(f"serial\r\n{text}\r\n".encode(code_page), "x") == f"serial\n{text}\n"


@pytest.mark.parametrize("mark", [b"", b"\xef\xbb\xbf"])
@pytest.mark.parametrize("text", ["300 cd/m²", "1280 × 800, ±0.03, −20 °C, Тур", "本规格书适用于液晶屏"])
def test_a_stray_byte_leaves_the_rest_of_a_utf_8_file_as_it_is(text, mark):
    assert decode_text(mark + text.encode() + b"\ncaf\xe9", "x") == f"{text}\ncafé"
