"""Lets FreeCAD find the workbench when it is installed as a wheel."""

# FreeCAD restores a document's objects only from packages that it has already imported.
import redtenbacher_wb  # noqa: F401
