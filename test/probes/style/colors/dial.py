"""The colours of Fusion's dial. Its face follows `Button`, once that is brought within two limits."""
from colors import ROLES, USUAL, QColor, drawing, fit_colors
from probe import application

app = application()
BUTTON = ROLES.index("Button")
LEAST_VALUE, MOST_SATURATION = 180, 140
# The knob points straight up, and a notch lies on the middle row.
dial = drawing("Fusion", "CC_Dial", "Slider", (100, 100), "Enabled", maximum=100, sliderPosition=50, tickInterval=10,
               pageStep=50, upsideDown=True)


def face_under(saturation, value):
    return dial(50, 50)([*USUAL[:BUTTON], QColor.fromHsv(0, saturation, value).name(), *USUAL[BUTTON + 1:]])


assert face_under(0, 0) == face_under(0, LEAST_VALUE) != face_under(0, LEAST_VALUE + 2)
assert face_under(255, 255) == face_under(MOST_SATURATION, 255) != face_under(MOST_SATURATION - 2, 255)


def on_face(x, y):
    """The pixel as it would be without the limits."""
    def sample(names):
        color, scale = dial(x, y)(names), min(1, QColor(names[BUTTON]).value() / LEAST_VALUE)
        return QColor(*[round(each * scale) for each in color.getRgb()[:3]], color.alpha())

    return sample, lambda palette: palette.button().color().saturation() <= MOST_SATURATION


def notch_under(**given):
    """Notches are light where `Text` is brighter than `Window`, and `Light` than `Dark`."""
    return lambda names: dial(97, 50)([given.get(role, name) for role, name in zip(ROLES, names)])


fit_colors({
    "FACE_TOP": on_face(36, 18),
    "FACE_MIDDLE": on_face(50, 50),
    "FACE_SHADE": on_face(50, 62),
    "FACE_BOTTOM": on_face(50, 85),
    "RIM": on_face(10, 50),
    "INNER_RIM": on_face(88, 50),
    "KNOB": on_face(50, 22),
    "KNOB_SHADE": on_face(50, 16),
    "KNOB_RIM": on_face(50, 15),
    "SHADOW": dial(91, 50),
    "NOTCH": notch_under(Text="#000000", Window="#ffffff"),
    "NOTCH_IN_THE_DARK": notch_under(Text="#ffffff", Window="#000000", Dark="#000000"),
})
