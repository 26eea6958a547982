"""The size of a header's section and the places of its label and sort arrow, in each style and under random sheets.

Arrows with `position: absolute` are left out: where they also have an image and a least size, we differ.
"""
from probe import Qt, application, record
from qt import QtWidgets
from questions import SCALE, Dice, case, icon

app = application()
dice = Dice(1)
ELEMENTS = "CT_HeaderSection SE_HeaderLabel SE_HeaderArrow"


def some_case(style, sheet):
    state, orientation = dice.choice([("Enabled Horizontal", Qt.Orientation.Horizontal)] * 2 +
                                     [("Enabled", Qt.Orientation.Vertical)])
    return case("QHeaderView", "Header", ELEMENTS, style, sheet, (dice.randint(30, 120), dice.randint(20, 60)), state,
                (-1, -1), text=dice.choice(["", "Text", "Two\nlines"]), orientation=orientation,
                sortIndicator=dice.choice(list(QtWidgets.QStyleOptionHeader.SortIndicator)),
                direction=dice.direction(), **dice.choice([{}, {}, {"icon": icon()}]))


def some_sheet():
    font = dice.maybe(0.25, f"font-size:{dice.choice([8, 20])}px")
    return (dice.maybe(0.8, f"::section{{{dice.box()}{dice.choice(['', dice.size()])}{font}}}") +
            "".join(dice.maybe(0.3, f"::{part}{{{dice.part()}}}") for part in ("up-arrow", "down-arrow")) +
            dice.maybe(0.2, f"*{{{dice.box()}}}")).replace("};", "}").replace("position:absolute;", "")


record([some_case(style, dice.choice(["", some_sheet(), some_sheet()]))
        for style in ("Fusion", "Windows") for _ in range(35 * SCALE)])
