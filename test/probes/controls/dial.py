"""How many values lie between a dial's notches, and which value does a press at each angle give?"""
import math
import random

from PyQt6.QtCore import QPoint, Qt
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QDial

from probe import application, record

app = application()
random.seed(1)


def dial(side, span, wrapping):
    made = QDial()
    made.resize(side + 10, side)
    made.setRange(0, span)
    made.setWrapping(wrapping)
    return made


notches = []
for _ in range(700):
    case = [random.choice(each) for each in (
        [30, 50, 75, 100, 161, 300], [0, 5, 10, 24, 50, 99, 200, 360, 1000], [0, 1], [1, 1, 1, 2, 5], [0, 1, 5, 10, 10, 10, 25], [3.7, 3.7, 10, 25])]
    made = dial(*case[:3])
    made.setSingleStep(case[3])
    made.setPageStep(case[4])
    made.setNotchTarget(case[5])
    notches.append(case + [made.notchSize()])

presses = []
for wrapping in (0, 1):
    for inverted in (0, 1):
        made = dial(100, 99, wrapping)
        # An inverted dial misses the pointer in Qt unless its minimum is 0.
        made.setRange(*((0, 100) if inverted else (-20, 80)))
        made.setInvertedAppearance(inverted)
        made.show()
        for degrees in range(0, 360, 10):
            dx, dy = (round(40 * turn(math.radians(degrees))) for turn in (math.cos, math.sin))
            QTest.mouseClick(made, Qt.MouseButton.LeftButton, pos=QPoint(55 + dx, 50 + dy))
            presses.append([wrapping, inverted, dx, dy, made.minimum(), made.value()])
record({"side, span, wrapping, singleStep, pageStep, notchTarget, notchSize": notches,
        "wrapping, inverted, dx, dy, minimum of a span of 100, value": presses})
