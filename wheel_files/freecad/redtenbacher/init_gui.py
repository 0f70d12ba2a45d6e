from redtenbacher_wb.workbench.gui.workbench import register

register()
