import sys

import FreeCAD
import pytest

# Imported as a library, FreeCAD does not find its own PartDesign package.
sys.path.append(FreeCAD.getResourceDir() + "Mod")


@pytest.fixture
def document():
    document = FreeCAD.newDocument()
    document.UndoMode = 1
    yield document
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
