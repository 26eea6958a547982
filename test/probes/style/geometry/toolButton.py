"""The sizes and rectangles of a tool button, in each style and popup mode and under random sheets."""
from probe import application, record
from qt import QtWidgets
from questions import SCALE, Dice, case

app = application()
dice = Dice(1)
Feature = QtWidgets.QStyleOptionToolButton.ToolButtonFeature
FEATURES = [Feature.None_, Feature.HasMenu | Feature.PopupDelay, *[Feature.HasMenu | Feature.MenuButtonPopup] * 2]


def some_case(style):
    sheet = f"*{{{dice.box()}{dice.choice(['', '', dice.size()])}}}"
    for part in ("menu-button", "menu-indicator"):
        sheet += dice.choice(["", f"*::{part}{{{dice.part()}}}"])
    return case("QToolButton", "ToolButton", "CT_ToolButton SC_ToolButton SC_ToolButtonMenu PM_MenuButtonIndicator",
                style, sheet, contents=(dice.randint(5, 90), dice.randint(5, 30)), features=dice.choice(FEATURES),
                direction=dice.direction())


record([some_case(style) for style in ("Fusion", "Windows") for _ in range(30 * SCALE)])
