"""The colours of Fusion's buttons, indicators, focus frame and arrows, and the shades that a sheet's background gets."""
from colors import ROLES, drawing, fit_colors, palette_of, veil
from probe import application
from qt import QtGui, QtWidgets
from spy import Spy

app = application()
DEFAULT = QtWidgets.QStyleOptionButton.ButtonFeature.DefaultButton


def button(state, **fields):
    return drawing("Fusion", "PE_PanelButtonCommand", "Button", (40, 60), state, **fields)


def indicator(name, state, side=14):
    return drawing("Fusion", f"PE_Indicator{name}", "Button", (side, side), f"Enabled {state}")


def over_nothing(sample):
    """A sample of a mark without the indicator's base under it."""
    return lambda names: sample(["transparent" if role == "Base" else name for role, name in zip(ROLES, names)])


class PaletteSpy(Spy):
    def drawControl(self, element, option, painter, widget=None):
        self.palette = QtGui.QPalette(option.palette)


def shade_in(role):
    def sample(names):
        styled.setStyleSheet(f"background: {palette_of(names).button().color().name(QtGui.QColor.NameFormat.HexArgb)}")
        styled.grab()
        return spy.palette.color(getattr(QtGui.QPalette.ColorRole, role))

    return sample


spy = PaletteSpy()
app.setStyle(spy)
styled = QtWidgets.QPushButton()
faces = {
    "FACE": button("Enabled"),
    "HOVERED_FACE": button("Enabled MouseOver"),
    "DEFAULT_FACE": button("Enabled", features=DEFAULT),
    "HOVERED_DEFAULT_FACE": button("Enabled MouseOver", features=DEFAULT),
}
focus = drawing("Fusion", "PE_FrameFocusRect", "FocusRect", (40, 60), "Enabled KeyboardFocusChange")
fit_colors({
    **{f"{name}_{end}": face(20, y) for name, face in faces.items() for end, y in (("TOP", 2), ("BOTTOM", -3))},
    "PRESSED_FACE": button("Enabled Sunken")(20, 30),
    "PRESSED_DEFAULT_FACE": button("Enabled Sunken", features=DEFAULT)(20, 30),
    "GLEAM": veil(button("Enabled Sunken")(1, 30), button("Enabled Sunken")(20, 30)),
    "OUTLINE": button("Enabled")(0, 30),
    "DISABLED_OUTLINE": button("")(0, 30),
    "FOCUSED_OUTLINE": button("Enabled HasFocus KeyboardFocusChange")(0, 30),
    "FOCUS_LINE": focus(0, 30),
    "FOCUS_TOP": focus(20, 2),
    "FOCUS_BOTTOM": focus(20, -3),
    "ARROW": drawing("Fusion", "PE_IndicatorArrowDown", size=(12, 12))(5, 4),
    "CHECK_OUTLINE": indicator("CheckBox", "Off")(0, 7),
    "CHECK_TOP": indicator("CheckBox", "Off", 61)(30, 1),
    "PRESSED_CHECK": indicator("CheckBox", "Off Sunken")(7, 7),
    "CHECK_MARK": indicator("CheckBox", "On")(5, 9),
    "MIXED_OUTLINE": over_nothing(indicator("CheckBox", "NoChange")(2, 7)),
    "MIXED_TOP": over_nothing(indicator("CheckBox", "NoChange")(7, 3)),
    "MIXED_BOTTOM": over_nothing(indicator("CheckBox", "NoChange")(7, 10)),
    "RADIO_OUTLINE": indicator("RadioButton", "Off", 61)(30, 1),
    "RADIO_DOT": over_nothing(indicator("RadioButton", "On")(7, 7)),
    "RADIO_DOT_OUTLINE": over_nothing(indicator("RadioButton", "On")(4, 7)),
    **{f"SHEET_{role.upper()}": shade_in(role) for role in ("Light", "Midlight", "Dark", "Shadow")},
})
