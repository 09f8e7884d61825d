import pytest

from conformance.rulebook.book import load_rulebook


@pytest.fixture
def book_of(tmp_path):
    def load(text, **options):
        path = tmp_path / "own.yaml"
        path.write_text(text, encoding="utf-8")
        return load_rulebook([path], **options)

    return load
