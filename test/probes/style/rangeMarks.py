"""Where are a slider's ticks, how far does a progress bar's ink reach, how large are the parts of a dial,
and when are a slider's parts hovered or pressed?"""
import numpy as np
from probe import Qt, application, record
from qt import QtCore, QtWidgets
from spy import ask, new_option

app = application()
Part = QtWidgets.QStyle.SubControl
STYLES = {name: QtWidgets.QStyleFactory.create(name) for name in ("Fusion", "Windows")}


def picture(style, element, option, size, **fields):
    return ask(STYLES[style], element, new_option(option, QtCore.QRect(0, 0, *size), "Enabled Horizontal", fields))


def inked(image, row, least=1):
    return [x for x in range(image.width()) if image.pixelColor(x, row).alpha() >= least]


def ticks(style, **fields):
    image = picture(style, "CC_Slider", "Slider", (120, 30), orientation=Qt.Orientation.Horizontal,
                    tickPosition=QtWidgets.QSlider.TickPosition.TicksAbove, subControls=Part.SC_SliderTickmarks, **fields)
    return [style, fields, inked(image, 3)]


def bar(style, **fields):
    columns = inked(picture(style, "CE_ProgressBarContents", "ProgressBar", (134, 20), maximum=100, **fields), 10, 200)
    return [style, fields, [columns[0], columns[-1]]]


def dial(side):
    """Lengths along the middle row, to the right of the centre. The dial points that way, and has a notch there."""
    def draw(style, parts=Part.SC_DialGroove, position=80, page=50):
        return picture(style, "CC_Dial", "Slider", (side, side), maximum=100, sliderPosition=position, upsideDown=True,
                       tickInterval=10, pageStep=page, subControls=parts)

    def changed(one, other, above=0):
        return [x - middle for x in range(middle, side)
                if abs(one.pixelColor(x, middle - above).value() - other.pixelColor(x, middle - above).value()) > 8
                or abs(one.pixelColor(x, middle - above).alpha() - other.pixelColor(x, middle - above).alpha()) > 99]

    def notch(page):
        return len(changed(draw("Windows", Part.SC_All, page=page), draw("Windows")))

    middle = side // 2
    # A large dial has a stroke from the knob to the rim, so the knob's radius is taken upwards.
    pair = draw("Fusion"), draw("Fusion", position=20)
    knob = next(above for above in range(middle) if not changed(*pair, above)) - 1
    return [side, {
        "face": inked(draw("Fusion"), middle, 128)[-1] + 1 - middle,
        "classicFace": inked(draw("Windows"), middle, 90)[-1] + 1 - middle,
        "knob": knob,
        "knobOrbit": changed(*pair)[0] + knob,
        "needle": changed(draw("Windows"), draw("Windows", position=20))[-1] + 1,
        "longNotch": notch(10),
        "shortNotch": notch(50),
    }]


def lit(part, column, pseudo, state):
    """Whether a slider's part has the pseudo-state while nothing, the groove and the handle are active."""
    slider = QtWidgets.QSlider()
    sheet = f"::groove{{background:blue}}::handle{{width:10}}::{part}:{pseudo}{{background:red}}"
    slider.setStyleSheet(sheet)
    options = [new_option("Slider", QtCore.QRect(0, 0, 120, 20), f"Enabled Horizontal {state}",
                          {"maximum": 100, "sliderPosition": 50, "activeSubControls": Part(active)}) for active in range(3)]
    return [sheet, state, [ask(slider.style(), "CC_Slider", each, slider).pixelColor(column, 10).red() > 0 for each in options]]


SCALES = [*({"maximum": each, "singleStep": 1, "pageStep": 10} for each in (7, 42, 43, 44, 99)),
          *({"maximum": each, "tickInterval": 33} for each in (98, 99, 100)), {"maximum": 50},
          {"minimum": 5, "maximum": 50, "tickInterval": 20, "upsideDown": True}]
dials = [dial(side) for side in (40, 50, 70, 100, 140, 200, 300)]
for name in dials[0][1]:
    line = np.polyfit([side for side, _ in dials], [lengths[name] for _, lengths in dials], 1)
    print(f"{name}: [{line[0]:.3f}, {line[1]:.1f}],")
record({
    "ticks": [ticks(style, **fields) for style in STYLES for fields in SCALES],
    "bars": [bar(style, progress=progress, invertedAppearance=inverted)
             for style in STYLES for progress in (20, 45, 49, 55, 100) for inverted in (False, True)],
    "states": [lit(*part, *state) for part in (("groove", 10), ("sub-page", 10), ("add-page", 110), ("handle", 60))
               for state in (("hover", "MouseOver"), ("pressed", "Sunken"))],
    "dials": dials,
})
