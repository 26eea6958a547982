"""The colours of the Cleanlooks plug-in of Qt 5.

It makes the button's colour more vivid, up to a limit that recipes do not know, so the fit leaves out vivid buttons.
"""
from colors import drawing, fit_colors, palette_of
from probe import application
from qt import QtCore, QtGui, QtWidgets
from spy import ask

app = application("Cleanlooks")
RANGE = {"orientation": QtCore.Qt.Horizontal, "maximum": 100, "pageStep": 10, "sliderPosition": 50}


def drawn(element, option="", size=(60, 24), state="", **fields):
    return drawing("Cleanlooks", element, option, size, f"Enabled Horizontal {state}", **fields)


def grid_line(names):
    option = QtWidgets.QStyleOption()
    option.palette = palette_of(names)
    return QtGui.QColor(ask(app.style(), "SH_Table_GridLineColor", option) & 0xFFFFFF)


window = QtWidgets.QMainWindow()
button, hovered, pressed = (drawn("PE_PanelButtonCommand", "Button", state=each) for each in ("", "MouseOver", "Sunken"))
field, focused = (drawn("PE_FrameLineEdit", "Frame", state=each, lineWidth=2) for each in ("", "HasFocus"))
tab, current = (drawn("CE_TabBarTabShape", "Tab", state=each, position=1) for each in ("", "Selected"))
spin = drawn("CC_SpinBox", "SpinBox", frame=True, stepEnabled=QtWidgets.QAbstractSpinBox.StepUpEnabled)
radio = drawn("PE_IndicatorRadioButton", "Button", (13, 13), "On")
bar, slider = (drawn(element, "Slider", (120, 15), **RANGE) for element in ("CC_ScrollBar", "CC_Slider"))
progress = drawn("CE_ProgressBarContents", "ProgressBar", (60, 20), maximum=100, progress=50)
item = drawn("CE_MenuItem", "MenuItem", state="Selected", menuItemType=0)
separator = drawn("CE_MenuItem", "MenuItem", (30, 6), menuItemType=2)
pane, header = drawn("PE_FrameTabWidget", "TabWidgetFrame"), drawn("CE_HeaderSection", "Header")
samples = {
    **{f"{name}_{row}": face(30, y) for name, face in (("FACE", button), ("HOVERED", hovered))
       for row, y in (("TOP", 2), ("LOW", 16), ("BOTTOM", -3))},
    "PRESSED": pressed(30, 12),
    "PRESSED_SHADOW": pressed(30, 2),
    "OUTLINE": button(0, 12),
    "DISABLED_OUTLINE": drawing("Cleanlooks", "PE_PanelButtonCommand", "Button", state="")(0, 12),
    "DEFAULT_OUTLINE": drawn("PE_PanelButtonCommand", "Button", features=QtWidgets.QStyleOptionButton.DefaultButton)(0, 12),
    "SHADOW_ABOVE": button(30, 0),
    "LIGHT_BELOW": button(30, -1),
    "FOCUS_DOTS": drawn("PE_FrameFocusRect", "FocusRect", state="KeyboardFocusChange")(1, 0),
    "HOVERED_GROUND": drawn("CE_CheckBox", "Button", state="MouseOver")(40, 12),
    "PRESSED_CHECK": drawn("PE_IndicatorCheckBox", "Button", (13, 13), "Sunken")(2, 2),
    "MIXED_TICK": drawn("PE_IndicatorCheckBox", "Button", (13, 13), "NoChange")(5, 7),
    "RADIO_OUTLINE": radio(0, 6),
    "RADIO_FACE": radio(10, 6),
    "DOT_TOP": radio(5, 5),
    "DOT_OUTLINE": radio(3, 6),
    "FIELD_OUTLINE": field(0, 12),
    "FIELD_SHADOW": field(1, 12),
    "FOCUSED_OUTLINE": focused(0, 12),
    "FOCUS_GLOW": focused(1, 12),
    "SPENT_SIGN": spin(51, 16),
    "COMBO_DIVIDER": drawn("CC_ComboBox", "ComboBox", frame=True)(38, 12),
    "TROUGH": bar(25, 7),
    "KNOB_TOP": bar(11, 2),
    "KNOB_BOTTOM": bar(11, 12),
    "RIDGE": bar(56, 7),
    "GROOVE": slider(100, 7),
    "GROOVE_OUTLINE": slider(100, 5),
    "FILLED_TOP": slider(10, 6),
    "FILLED_BOTTOM": slider(10, 8),
    "BAR_OUTLINE": progress(1, 10),
    "BAR_GLEAM": progress(2, 10),
    "BAR_BOTTOM": progress(10, 17),
    "FRAME": drawn("PE_Frame", "Frame")(0, 12),
    "PANE": pane(30, 12),
    "PANE_OUTLINE": pane(0, 12),
    "TAB_TOP": tab(30, 4),
    "TAB_BOTTOM": tab(30, 21),
    "CURRENT_TAB_TOP": current(30, 3),
    "SECTION_EDGE": header(30, -1),
    "SECTION_DIVIDER": header(-2, 12),
    "MENU": separator(15, 0),
    "ETCHING": separator(15, 2),
    "MENU_BAR_BOTTOM": drawn("CE_MenuBarEmptyArea", "MenuItem")(30, -1),
    "MENU_BAR_LINE": drawn("CE_MenuBarEmptyArea", "MenuItem", widget=QtWidgets.QMenuBar(window))(30, -1),
    "TOOL_BAR_LINE": drawn("CE_ToolBar", "ToolBar", widget=QtWidgets.QToolBar(window),
                           toolBarArea=QtCore.Qt.TopToolBarArea)(30, -1),
    "SELECTION_BOTTOM": item(30, -3),
    "GROUP_LINE": drawn("CC_GroupBox", "GroupBox", lineWidth=1, subControls=QtWidgets.QStyle.SC_GroupBoxFrame)(0, 12),
    "GRID_LINE": grid_line,
}
fit_colors({name: (sample, lambda palette: palette.button().color().saturationF() < 0.5)
            for name, sample in samples.items()})
