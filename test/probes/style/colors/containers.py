"""The colours of Fusion's frames, tabs, panes, group boxes, tool boxes and splitter handles."""
from colors import drawing, fit_colors, veil
from probe import application
from qt import QtWidgets

app = application()
FRAMED = QtWidgets.QStyleOptionTab.TabFeature.HasFrame


def tab(state, **fields):
    return drawing("Fusion", "CE_TabBarTabShape", "Tab", (40, 40), f"Enabled {state}", **fields)


def close_button(state):
    return drawing("Fusion", "PE_IndicatorTabClose", size=(20, 20), state=f"Enabled {state}")


group_box = drawing("Fusion", "PE_FrameGroupBox", "Frame", (60, 80))
pane = drawing("Fusion", "PE_FrameTabWidget", "TabWidgetFrame", (40, 40))
grip = drawing("Fusion", "CE_Splitter", size=(24, 4))
fit_colors({
    "FRAME_LINE": drawing("Fusion", "PE_Frame", "Frame")(0, 10),
    "CORNER_LINE": drawing("Fusion", "PE_PanelScrollAreaCorner")(0, 10),
    "GROUP_LINE": group_box(1, 50),
    "GROUP_FILL": group_box(30, 50),
    "PANE": pane(20, 20),
    "PANE_SHADOW": pane(20, -1),
    "TAB_LINE": tab("")(0, 20),
    "TAB_SHADE": veil(tab("", features=FRAMED)(20, 20), pane(20, 20)),
    "PANE_TAB_TOP": tab("Selected", features=FRAMED)(20, 2),
    "LONE_TAB_TOP": tab("Selected")(20, 2),
    "CLOSE_LINE": close_button("Selected")(3, 10),
    "CLOSE_FILL": close_button("Selected")(5, 10),
    "IDLE_CLOSE_LINE": close_button("")(3, 10),
    "IDLE_CLOSE_FILL": close_button("")(5, 10),
    "TOOL_BOX_LINE": drawing("Fusion", "CE_ToolBoxTabShape", "ToolBox", (80, 20))(5, 1),
    "GRIP_SHADE": grip(5, 1),
    "GRIP_LIGHT": grip(6, 2),
})
