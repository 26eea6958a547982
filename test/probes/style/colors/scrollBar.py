"""The colours of Fusion's scroll bar."""
from colors import drawing, fit_colors
from probe import Qt, application
from qt import QtWidgets

app = application()
Part = QtWidgets.QStyle.SubControl


def bar(state="", active=Part.SC_None):
    """The first button ends at 13, and the handle spans 26 to 53 with its lines."""
    return drawing("Fusion", "CC_ScrollBar", "Slider", (80, 14), f"Enabled Horizontal {state}", maximum=100, pageStep=10,
                   sliderPosition=50, orientation=Qt.Orientation.Horizontal, activeSubControls=active)


def face(name, picture, x):
    return {f"{name}_TOP": picture(x, 2), f"{name}_BOTTOM": picture(x, -2)}


rest = bar()
fit_colors({
    "TROUGH": rest(20, 6),
    "TROUGH_EDGE": rest(20, 0),
    "EDGE": rest(26, 6),
    **face("FACE", rest, 2),
    **face("HOVERED", bar("MouseOver", Part.SC_ScrollBarSlider), 40),
    "PRESSED_HANDLE": bar("Sunken", Part.SC_ScrollBarSlider)(40, 6),
    "PRESSED_BUTTON": bar("Sunken", Part.SC_ScrollBarSubLine)(2, 6),
})
