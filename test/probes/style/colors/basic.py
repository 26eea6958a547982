"""The colours of Fusion's button panel, focus frame and arrows, and the shades that a sheet's background gets."""
from colors import drawing, fit_colors, palette_of, veil
from probe import application
from qt import QtGui, QtWidgets
from spy import Spy

app = application()
DEFAULT = QtWidgets.QStyleOptionButton.ButtonFeature.DefaultButton


def button(state, **fields):
    return drawing("Fusion", "PE_PanelButtonCommand", "Button", (40, 60), state, **fields)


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
    **{f"SHEET_{role.upper()}": shade_in(role) for role in ("Light", "Midlight", "Dark", "Shadow")},
})
