import hashlib
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from conformance.errors import InputError
from conformance.files.yaml_file import load_yaml, parse_yaml

BOMB = "a0: &a0 [xxxxxxxxxx]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(20))
DEEP_BY_ALIAS = "a0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(40))


def test_scalars_stay_as_typed_and_know_their_lines():
    root = parse_yaml("format: 1\nx: 0.310\nbytes:\n  - 010\n  - no\nempty:\nword: 'null'", "f.yaml")
    assert root.plain() == {"x": "0.310", "bytes": ["010", "no"], "empty": None, "word": "null"}
    assert [node.line for node in root.mapping()["bytes"].sequence()] == [4, 5]


def test_accessors_give_typed_values():
    flag, whole, number, day = parse_yaml("[yes, -12, 1.5, 2031/3/29]", "f.yaml").sequence()
    assert (flag.flag(), whole.integer(), number.number(), day.day()) == (True, -12, 1.5, date(2031, 3, 29))


def test_anchors_and_merges_work():
    assert parse_yaml("a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}", "f.yaml").plain()["b"] == {"x": "1", "y": "3"}


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("a: 1\nb: 2\na: 3", 3, "'a' stands twice; it is also on line 1"),
        ("a: 1\nformat: 2", 2, "format 2 is newer"),
        ("format: one", 1, "expected a whole number"),
        ("a:\n\tb: 1", 2, "not tabs"),
        ("a: 1\nb: x: y", 2, "put quotes around"),
        ("a: 1\nb: 'open\n", 2, "not valid YAML"),
        ("a: 1\n---\nb: 2", 3, "second YAML document"),
        ("a: !!python/name:len ''", 1, "tags"),
        ("a: &a [*a]", 1, "no anchor"),
        ("[1]: 2", 1, "expected text"),
        ("[" * 100_000, 1, "CONFORMANCE_MAX_NESTING"),
        (DEEP_BY_ALIAS, 31, "CONFORMANCE_MAX_NESTING"),
        (BOMB, 7, "CONFORMANCE_MAX_YAML_KB"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_refusal(text, line, words):
    with pytest.raises(InputError) as refusal:
        parse_yaml(text, "f.yaml")
    assert (refusal.value.line, words in refusal.value.cause) == (line, True), refusal.value


def test_a_file_over_the_size_limit_is_refused_until_the_limit_is_raised(tmp_path, monkeypatch):
    path = tmp_path / "big.yaml"
    path.write_text("a: 1\n" + "#" * 1_100_000)
    with pytest.raises(InputError, match="CONFORMANCE_MAX_YAML_KB"):
        load_yaml(path, "rules")
    monkeypatch.setenv("CONFORMANCE_MAX_YAML_KB", "2000")
    assert load_yaml(path, "rules")[0].plain() == {"a": "1"}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_it_does_not_matter_how_the_file_was_saved(tmp_path, encoding):
    path = tmp_path / "saved.yaml"
    path.write_bytes("a:\r\n\xa0\xa0b:\xa0250 cd/m² ± 2\r\n".encode(encoding))
    root, record = load_yaml(path, "rules")
    assert root.plain() == {"a": {"b": "250 cd/m² ± 2"}}
    assert record.sha256 == hashlib.sha256(path.read_bytes()).hexdigest()


@given(st.text("ab1 \n\t-:?,[]{}&*!|>'\"%#<\\\0\x85é", max_size=40) | st.text(max_size=40))
def test_any_text_gives_a_tree_or_a_refusal_of_one_line(text):
    try:
        assert parse_yaml(text, "f.yaml").line >= 1
    except InputError as refusal:
        assert "\n" not in str(refusal)
