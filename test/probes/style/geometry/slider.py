"""The sizes and rectangles of a slider, in each style and under random sheets."""
from probe import application, record
from qt import QtCore, QtWidgets
from questions import SCALE, Dice, case

app = application()
dice = Dice(1)
ELEMENTS = ("SC_SliderGroove SC_SliderHandle SC_SliderTickmarks CT_Slider PM_SliderThickness PM_SliderLength "
            "PM_SliderControlThickness PM_SliderTickmarkOffset")


def some_sheet():
    own = dice.choice(["", dice.box(), dice.box() + dice.size()])
    return f"QSlider{{{own}}}::groove{{{dice.part()}}}::handle{{{dice.part()}}}"


def some_case(style, sheet):
    orientation = dice.choice(list(QtCore.Qt.Orientation))
    size, is_level = (dice.randint(80, 200), dice.randint(14, 50)), orientation.name == "Horizontal"
    return case("QSlider", "Slider", ELEMENTS, style, sheet, size if is_level else size[::-1],
                "Enabled Horizontal" if is_level else "Enabled", orientation=orientation, maximum=100,
                sliderPosition=dice.randint(0, 100), upsideDown=dice.random() < 0.4,
                tickPosition=QtWidgets.QSlider.TickPosition(dice.randint(0, 3)))


record([some_case(style, some_sheet() if at % 3 else "") for style in ("Fusion", "Windows") for at in range(24 * SCALE)])
