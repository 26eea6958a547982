"""The sizes and rectangles of a progress bar, in each style and under random sheets."""
from probe import application, record
from qt import QtCore
from questions import SCALE, Dice, case

app = application()
dice = Dice(1)
ELEMENTS = "SE_ProgressBarGroove SE_ProgressBarContents SE_ProgressBarLabel CT_ProgressBar PM_ProgressBarChunkWidth"


def some_sheet():
    own = (dice.box() + dice.choice(["", dice.size()]) + dice.choice(["", "", dice.place()]) +
           dice.maybe(0.4, "text-align:" + dice.choice(["center", "right", "left", "top", "bottom right"])))
    return f"QProgressBar{{{own}}}" + dice.choice(["", f"::chunk{{{dice.box() + dice.size()}}}"])


def some_case(style, sheet):
    size, is_level = (dice.randint(80, 200), dice.randint(20, 40)), dice.random() < 0.7
    return case("QProgressBar", "ProgressBar", ELEMENTS, style, sheet, size if is_level else size[::-1],
                "Enabled Horizontal" if is_level else "Enabled", maximum=100, text=dice.choice(["5%", "12 of 100"]),
                textVisible=dice.random() < 0.8, direction=dice.direction(),
                textAlignment=QtCore.Qt.AlignmentFlag(dice.choice([0x01, 0x01, 0x81, 0x82, 0x84, 0x04])))


record([some_case(style, some_sheet() if at % 4 else "") for style in ("Fusion", "Windows") for at in range(28 * SCALE)])
