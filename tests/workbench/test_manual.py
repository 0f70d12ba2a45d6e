import pytest

from support.manual import snippets


@pytest.mark.parametrize("snippet", snippets("py"))
def test_scripts(snippet, document, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec(snippet, {})
