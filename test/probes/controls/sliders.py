"""Which signals do a slider's slots send, and what do its keys and the wheel do?

Left out: moves by other slots during a drag, which Qt also reports as sliderMoved, and a valueChanged that
repeats the value.
"""
import itertools
import random

from PyQt6.QtCore import QPoint, QPointF, Qt
from PyQt6.QtGui import QWheelEvent
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QSlider

from probe import application, record

app = application()
random.seed(1)
number = lambda: random.randrange(-10, 60, 5)
SLOTS = {
    "setRange": lambda: [random.choice([0, 0, 20]), random.choice([10, 50, 50])], "setValue": lambda: [number()],
    "setSliderPosition": lambda: [number()], "setSliderDown": lambda: [random.random() < 0.5],
    "setTracking": lambda: [random.random() < 0.5], "triggerAction": lambda: [random.randrange(1, 8)],
}

slider, heard, slots = QSlider(), [], []
for signal in ["valueChanged", "rangeChanged", "sliderPressed", "sliderMoved", "sliderReleased", "actionTriggered"]:
    getattr(slider, signal).connect(lambda *values, signal=signal: heard.append([signal, *values]))
for name in random.choices(list(SLOTS), k=400):
    if slider.isSliderDown() and name in ("setRange", "setValue", "triggerAction"):
        continue
    values, heard, before = SLOTS[name](), [], slider.value()
    getattr(slider, name)(*([QSlider.SliderAction(*values)] if name == "triggerAction" else values))
    heard = [each for each in heard if each != ["valueChanged", before]]
    slots.append([name, values, heard, slider.value(), slider.sliderPosition()])

keys = []
for key, inverted, direction in itertools.product(["Left", "Right", "Up", "Down", "PageUp", "PageDown", "Home", "End"], (0, 1), (0, 1)):
    slider = QSlider(Qt.Orientation.Horizontal, invertedControls=bool(inverted), layoutDirection=Qt.LayoutDirection(direction))
    slider.actionTriggered.connect(lambda action: keys.append([key, inverted, direction, action]))
    QTest.keyClick(slider, Qt.Key[f"Key_{key}"])

wheels = []
for single, page in itertools.product((1, 2, 7), (4, 10, 50)):
    slider, turns = QSlider(minimum=-9999, maximum=9999, singleStep=single, pageStep=page), []
    for _ in range(40):
        notches, shift, before = random.choice([1, 1, -1]) * random.choice([1 / 8, 1 / 4, 1 / 2, 1, 3]), random.random() < 0.15, slider.value()
        app.sendEvent(slider, QWheelEvent(
            QPointF(), QPointF(), QPoint(), QPoint(0, int(120 * notches)), Qt.MouseButton.NoButton,
            Qt.KeyboardModifier.ShiftModifier if shift else Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase, False))
        turns.append([notches, int(shift), slider.value() - before])
    wheels.append([single, page, turns])
record({"slots": slots, "keys": keys, "wheels": wheels})
