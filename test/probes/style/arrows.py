"""How much ink does each style's arrow have in rooms of many sizes, and where is its centre of mass?

An entry is [style, direction, width, height, area, x, y]. The classic left arrow is left out: Qt drops its last row.
"""
from probe import application, record
from qt import QtCore, QtWidgets
from spy import ask, new_option

app = application()
SIZES = [(side, side) for side in (6, 7, 8, 10, 12, 13, 14, 16, 17, 20, 24, 30)] + [(12, 30), (13, 21), (30, 12)]


def ink(style, direction, width, height):
    option = new_option("", QtCore.QRect(0, 0, width, height), "Enabled", {})
    picture = ask(QtWidgets.QStyleFactory.create(style), f"PE_IndicatorArrow{direction}", option)
    pixels = [(x + 0.5, y + 0.5, picture.pixelColor(x, y).alpha()) for x in range(width) for y in range(height)]
    total, solid = sum(alpha for *_, alpha in pixels), max(alpha for *_, alpha in pixels)
    centre = [sum(pixel[axis] * pixel[2] for pixel in pixels) / total for axis in (0, 1)]
    return [style, direction, width, height, *(round(each, 2) for each in (total / solid, *centre))]


record([ink(style, direction, *size) for style in ("Fusion", "Windows") for direction in ("Up", "Down", "Left", "Right")
        for size in SIZES if (style, direction) != ("Windows", "Left")])
