"""The size and the parts of a group box, in each style and under random sheets."""
from probe import application, record
from qt import QtCore, QtWidgets
from questions import SCALE, Dice, case

app = application()
dice = Dice(1)
ELEMENTS = "CT_GroupBox SC_GroupBoxFrame SC_GroupBoxContents SC_GroupBoxLabel SC_GroupBoxCheckBox"


def some_case(style):
    indicator = f"width:{dice.randint(6, 24)};height:{dice.randint(6, 24)};{dice.maybe(0.3, 'margin:1')}"
    sheet = (f"QGroupBox {{{dice.box()}{dice.maybe(0.2, dice.size())}}}" +
             (f"::title {{{dice.part()}{dice.maybe(0.1, 'spacing:9')}{dice.maybe(0.2, 'padding-top:-4')}}}" if dice.random() < 0.5 else "") +
             (f"::indicator {{{indicator}}}" if dice.random() < 0.2 else ""))
    return case("QGroupBox", "GroupBox", ELEMENTS, style, sheet, size=(dice.randint(150, 153), dice.randint(80, 81)),
                text=dice.choice(["", "Size", "Size"]), direction=dice.direction(),
                subControls=QtWidgets.QStyle.SubControl(dice.choice([10, 11])),
                features=QtWidgets.QStyleOptionFrame.FrameFeature(dice.choice([0, 0, 1])),
                textAlignment=QtCore.Qt.AlignmentFlag(dice.choice([1, 2, 4])))


record([some_case(style) for style in ("Fusion", "Windows") for _ in range(30 * SCALE)])
