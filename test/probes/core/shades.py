"""What do QColor.lighter() and darker() give, over greys, saturated and random colours, and factors on both sides of 100?"""
import random

from PyQt6.QtGui import QColor

from probe import record

FACTORS = [-5, 0, 1, 30, 67, 84, 99, 100, 101, 104, 110, 125, 150, 200, 333, 1000]
random.seed(1)
colors = [QColor(grey, grey, grey) for grey in range(0, 256, 15)]
colors += [QColor(name) for name in ["red", "navy", "yellow", "tomato", "#308cc6", "#efefef", "#353535", "#010200"]]
colors += [QColor(*random.choices(range(256), k=3)) for _ in range(100)]
hues = sorted({QColor.fromRgbF(1, step / 20000, 0).hueF() for step in range(20001)})
print("steps of hue from red to yellow:", len(hues) - 1)


def shades(shade):
    return " ".join(shade(factor).name()[1:] for factor in FACTORS)


record({"factors": FACTORS} | {
    color.name(): [shades(color.lighter), shades(color.darker), color.lighter(104).darker(110).lighter(160).name()]
    for color in colors
})
