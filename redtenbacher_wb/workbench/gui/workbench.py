"""Registers the workbench. Nothing more is imported until the user opens it."""

import FreeCADGui

from redtenbacher_wb.workbench.gui.icons import icon_path


class RedtenbacherWorkbench(FreeCADGui.Workbench):  # type: ignore[misc]
    MenuText = "Redtenbacher"
    ToolTip = "Gears, pulleys and levers, sized by Redtenbacher's rules"
    Icon = icon_path("redtenbacher")

    def Initialize(self) -> None:
        from redtenbacher_wb.workbench.gui.commands import add_commands

        names = add_commands()
        self.appendToolbar("Redtenbacher", names)
        self.appendMenu("&Redtenbacher", names)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    if RedtenbacherWorkbench.__name__ not in FreeCADGui.listWorkbenches():
        FreeCADGui.addWorkbench(RedtenbacherWorkbench())
