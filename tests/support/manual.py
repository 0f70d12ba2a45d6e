import re

import pytest

from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def snippets(language):
    return [
        pytest.param(snippet, id=page.stem)
        for page in PAGES
        for snippet in re.findall(f"```{language}\n(.*?)```", page.read_text(), re.DOTALL)
    ]
