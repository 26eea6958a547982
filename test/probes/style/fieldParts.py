"""Where does a sheet paint the buttons and arrows of a combo box and a spin box, and in which states?

Each sheet gives one rule a green background. The answer is the box of the green pixels, or null.
"""
import numpy as np
from probe import application, record
from qt import QtCore, QtWidgets
from questions import Dice, plain
from spy import ask, member, new_option

app = application()
dice = Dice(1)
WIDTH, HEIGHT, GREEN = 120, 40, 0xFF00FF00
Step = QtWidgets.QAbstractSpinBox.StepEnabledFlag
BUTTONS = [("ComboBox", "SC_ComboBoxArrow", "drop-down", "down-arrow"),
           ("SpinBox", "SC_SpinBoxUp", "up-button", "up-arrow"),
           ("SpinBox", "SC_SpinBoxDown", "down-button", "down-arrow")]


def some_case():
    kind, control, button, arrow = dice.choice(BUTTONS)
    pseudo = dice.choice([""] * 5 + [":hover", ":pressed", ":!hover", ":off", ":disabled"])
    own = dice.choice(["color:red", "padding:2", "border:1 solid", "border:2 solid;margin:1"])
    place = dice.maybe(0.5, "width:22") + dice.maybe(0.2, "subcontrol-position:top left")
    size = dice.maybe(0.5, "width:6;height:4") + dice.maybe(0.3, "subcontrol-position:top left")
    parts = dice.choice([f"::{button}{{{place}}}::{button}{pseudo}{{background:lime}}",
                         f"::{button}{{{place}}}::{arrow}{pseudo}{{{size}background:lime}}",
                         f"::{button}{{{place}border:1 solid;padding:1}}::{arrow}{pseudo}{{{size}background:lime}}"])
    state = dice.choice(["Enabled", "Enabled MouseOver", "Enabled Sunken"])
    fields = {"frame": True, "activeSubControls": member(dice.choice([control, "SC_None"]))}
    if kind == "SpinBox":
        fields["stepEnabled"] = dice.choice([Step.StepUpEnabled | Step.StepDownEnabled, Step.StepUpEnabled])

    parent = QtWidgets.QWidget()
    widget = getattr(QtWidgets, f"Q{kind}")(parent)
    widget.setStyleSheet(f"*{{{own}}}{parts}")
    widget.ensurePolished()
    option = new_option(kind, QtCore.QRect(0, 0, WIDTH, HEIGHT), state, fields, widget)
    picture = ask(widget.style(), f"CC_{kind}", option, widget)
    pixels = np.frombuffer(picture.bits().asstring(picture.sizeInBytes()), np.uint32).reshape(HEIGHT, WIDTH)
    ys, xs = np.nonzero(pixels == GREEN)
    green = [int(each) for each in (xs.min(), ys.min(), np.ptp(xs) + 1, np.ptp(ys) + 1)] if len(xs) else None
    return [kind, widget.styleSheet(), state, {name: plain(value) for name, value in fields.items()}, green]


record([some_case() for _ in range(120)])
