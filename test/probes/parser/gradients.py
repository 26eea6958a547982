"""Which gradient does a style sheet give when arguments are missing, repeated, unknown or out of order?"""
from PyQt6.QtGui import QPalette
from PyQt6.QtWidgets import QLabel

from probe import application, record

app = application()
ARGUMENTS = ["x1:0.1, y1:0.2, x2:0.3, y2:0.4, cx:0.5, cy:0.6, radius:0.7, fx:0.5, fy:0.4, angle:30, ", "", "y2:1, cy:1, radius:2, y2:0.5, ",
             "spread:reflect, other:3, ", "spread:repeat, stop:0.5 lime, "]


def gradient(text):
    label = QLabel()
    label.setStyleSheet(f"color: {text}")
    label.ensurePolished()
    brush = label.palette().brush(QPalette.ColorRole.WindowText)
    found = brush.gradient()
    getters = {"l": ["start", "finalStop"], "r": ["center", "radius", "focalPoint"], "c": ["center", "angle"]}[text[1]]
    shape = {name: getattr(found, name)() for name in getters}
    return [{name: each if isinstance(each, float) else [each.x(), each.y()] for name, each in shape.items()},
            found.spread().value, [[at, color.name()] for at, color in found.stops()]]


record({text: gradient(text) for text in (
    f"q{kind}gradient({given}stop:0 red, stop:1 blue)" for kind in ("linear", "radial", "conical") for given in ARGUMENTS)})
