"""The sizes and rectangles of a push button, in each style and under random sheets."""
from probe import application, record
from qt import QtCore, QtWidgets
from questions import SCALE, Dice, case, icon

app = application()
dice = Dice(1)
Feature = QtWidgets.QStyleOptionButton.ButtonFeature
ELEMENTS = "CT_PushButton SE_PushButtonContents SE_PushButtonFocusRect SE_PushButtonBevel PM_MenuButtonIndicator"


def some_case(style, sheet):
    features = dice.choice([Feature.None_] * 3 + [Feature.AutoDefaultButton, Feature.HasMenu, Feature.Flat])
    return case("QPushButton", "Button", ELEMENTS, style, sheet, features=features, text=dice.choice(["", "Text"]),
                contents=(dice.randint(5, 90), dice.randint(5, 30)), direction=dice.direction(),
                **dice.choice([{}, {"icon": icon(), "iconSize": QtCore.QSize(*[dice.choice([16, 24])] * 2)}]))


def some_sheet():
    own = dice.choice([dice.box(), dice.box() + dice.size()])
    return f"*{{{own}}}" + dice.choice(["", "", f"*::menu-indicator{{{dice.part()}}}"])


record([some_case(style, some_sheet())
        for style in ("Fusion", "Windows") for _ in range(40 * SCALE)])
