import zipfile
from xml.etree import ElementTree

from redtenbacher_wb.cli.main import main


def test_the_command_line_writes_a_parametric_document(tmp_path):
    flags = ["--module", "2", "--teeth", "23", "--name", "Größe", "--format", "fcstd"]
    assert main(["build", "spur-gear", *flags, "-o", str(tmp_path)]) == 0
    assert [path.name for path in tmp_path.iterdir()] == ["Größe.FCStd"]
    document = ElementTree.fromstring(
        zipfile.ZipFile(tmp_path / "Größe.FCStd").read("Document.xml")
    )
    assert document.find(".//Property[@name='Teeth']/Integer").get("value") == "23"
    assert document.find(".//Python").get("module").startswith("redtenbacher_wb.workbench")
