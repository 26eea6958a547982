"""The colours of Fusion's menus, menu bar, tool bars and dock frames."""
from colors import drawing, fit_colors
from probe import application
from qt import QtCore, QtWidgets

app = application()
Item = QtWidgets.QStyleOptionMenuItem.MenuItemType
panel = drawing("Fusion", "PE_PanelMenu")
separator = drawing("Fusion", "PE_IndicatorToolBarSeparator", "ToolBar", (6, 30), "Enabled Horizontal")
tool_bar = drawing("Fusion", "CE_ToolBar", "ToolBar", (40, 40), "Enabled Horizontal",
                   toolBarArea=QtCore.Qt.ToolBarArea.NoToolBarArea)
close_icon = app.style().standardIcon(QtWidgets.QStyle.StandardPixmap.SP_TitleBarCloseButton).pixmap(11).toImage()
fit_colors({
    "MENU_FACE": panel(9, 9),
    "MENU_OUTLINE": panel(0, 9),
    "MENU_BAR_LINE": drawing("Fusion", "CE_MenuBarEmptyArea", "MenuItem")(9, -1),
    "OPEN_ITEM_OUTLINE": drawing("Fusion", "CE_MenuBarItem", "MenuItem", state="Enabled Selected Sunken")(0, 9),
    "TOOL_BAR_TOP": tool_bar(9, 0),
    "GROOVE_DARK": separator(3, 15),
    "GROOVE_LIGHT": separator(4, 15),
    "DOCK_OUTLINE": drawing("Fusion", "PE_FrameDockWidget", "Frame")(0, 9),
    "DOCK_GLYPH": lambda _: close_icon.pixelColor(close_icon.rect().center()),
    "SHADE": drawing("Fusion", "CE_MenuItem", "MenuItem", (40, 13), menuItemType=Item.Separator)(20, 6),
    "GLINT": drawing("Fusion", "PE_IndicatorToolBarHandle", "ToolBar", (10, 30), "Enabled Horizontal")(2, 7),
})
