"""The sizes and rectangles of a scroll bar, in each style and under random sheets.

Left out: a button with both an image and a least size, to which Qt gives that size as if it were its `width` or `height`.
"""
from probe import application, record
from qt import QtCore
from questions import SCALE, Dice, case

app = application()
dice = Dice(1)
ELEMENTS = ("SC_ScrollBarSubLine SC_ScrollBarAddLine SC_ScrollBarGroove SC_ScrollBarSlider SC_ScrollBarSubPage "
            "SC_ScrollBarAddPage CT_ScrollBar PM_ScrollBarExtent PM_ScrollBarSliderMin")


def some_part():
    part = dice.part()
    return part.replace("image:url(@);", "") if "min-" in part else part


def some_sheet():
    parts = dice.sample(["handle", "add-line", "sub-line"], dice.randint(0, 2))
    own = dice.box() + dice.choice(["", dice.size()])
    return f"QScrollBar{{{own}}}" + "".join(f"::{part}{{{some_part()}}}" for part in parts)


def some_case(style, sheet):
    orientation = dice.choice(list(QtCore.Qt.Orientation))
    size, maximum = (dice.randint(20 if not sheet else 100, 200), dice.randint(16, 24)), dice.choice([0, 9, 100, 100, 5000])
    is_level = orientation.name == "Horizontal"
    return case("QScrollBar", "Slider", ELEMENTS, style, sheet, size if is_level else size[::-1],
                "Enabled Horizontal" if is_level else "Enabled", orientation=orientation, maximum=maximum,
                pageStep=dice.randint(0, 60), sliderPosition=dice.randint(0, maximum), upsideDown=dice.random() < 0.2,
                direction=dice.direction())


record([some_case(style, some_sheet() if at % 5 else "") for style in ("Fusion", "Windows") for at in range(22 * SCALE)])
