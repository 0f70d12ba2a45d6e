"""What needs FreeCAD's GUI: the workbench, its commands and its view providers."""
