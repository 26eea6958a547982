"""The colours of Fusion's line edit, spin box and combo box that its buttons do not have."""
from colors import drawing, fit_colors, veil
from probe import application
from qt import QtWidgets

app = application()
UP = QtWidgets.QStyle.SubControl.SC_SpinBoxUp
CAN_RISE = QtWidgets.QAbstractSpinBox.StepEnabledFlag.StepUpEnabled


def line_edit(element, state):
    return drawing("Fusion", element, "Frame", (40, 22), state, lineWidth=1)


def spin_box(state, frame):
    return drawing("Fusion", "CC_SpinBox", "SpinBox", (30, 22), state, frame=frame, stepEnabled=CAN_RISE,
                   activeSubControls=UP)


resting = line_edit("PE_PanelLineEdit", "Enabled")
fit_colors({
    "TOP_SHADE": veil(resting(20, 1), resting(20, 10)),
    "FOCUS_GLOW": line_edit("PE_FrameLineEdit", "Enabled HasFocus")(1, 10),
    "DIVIDER": drawing("Fusion", "CC_ComboBox", "ComboBox", (40, 22), frame=True, editable=True)(19, 10),
    "PRESSED_STEP_EDGE": spin_box("Enabled Sunken", True)(16, 6),
    "STEP_SIGN": spin_box("Enabled", False)(24, 6),
    "SPENT_STEP_SIGN": spin_box("Enabled", False)(24, 15),
})
