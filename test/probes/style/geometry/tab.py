"""The size and the parts of a tab, in each style and shape and under random sheets."""
from probe import application, record
from qt import QtCore, QtWidgets
from questions import SCALE, Dice, case, icon

app = application()
dice = Dice(1)
ELEMENTS = "CT_TabBarTab SE_TabBarTabText SE_TabBarTabLeftButton SE_TabBarTabRightButton SE_TabBarTearIndicator"


def some_size():
    return dice.choice([QtCore.QSize(), QtCore.QSize(dice.randint(9, 20), dice.randint(9, 20))])


def some_case(style):
    shape = dice.randint(0, 7)
    size = (dice.randint(120, 121), dice.randint(28, 31))[::-1 if shape & 2 else 1]
    sheet = (f"QTabBar {{{dice.maybe(0.1, dice.size())}}} ::tab {{{dice.choice(['', dice.box(), dice.part()])}}}" +
             (f"::tear {{{dice.size()}}}" if dice.random() < 0.2 else ""))
    return case("QTabBar", "Tab", ELEMENTS, style, sheet, size, dice.choice(["Enabled", "Enabled Selected"]),
                shape=QtWidgets.QTabBar.Shape(shape), text="Text", direction=dice.direction(),
                leftButtonSize=some_size(), rightButtonSize=some_size(),
                **dice.choice([{}, {"icon": icon(), "iconSize": QtCore.QSize(*[dice.choice([12, 16, 24])] * 2)}]))


record([some_case(style) for style in ("Fusion", "Windows") for _ in range(30 * SCALE)])
