import FreeCAD
import pytest


@pytest.fixture
def document():
    document = FreeCAD.newDocument()
    document.UndoMode = 1
    yield document
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
