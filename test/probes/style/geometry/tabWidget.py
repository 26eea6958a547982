"""The size and the parts of a tab widget, in each style and shape and under random sheets.

A bar that is too long gets no alignment here, since Qt then pushes its tabs out of the widget.
"""
from probe import application, record
from qt import QtCore, QtWidgets
from questions import SCALE, Dice, case

app = application()
dice = Dice(1)
ELEMENTS = ("CT_TabWidget SE_TabWidgetTabBar SE_TabWidgetTabPane SE_TabWidgetTabContents SE_TabWidgetLeftCorner "
            "SE_TabWidgetRightCorner PM_DefaultFrameWidth")


def some_case(style):
    shape = dice.randint(0, 3)
    alignment = dice.maybe(0.7, f"alignment:{dice.choice(['left', 'center', 'right'])}")
    parts = {"pane": dice.box() + dice.place() + dice.maybe(0.1, "height:40"), "tab-bar": dice.choice([dice.part(), alignment])}
    # Vertical tabs have no corner widgets.
    corners = {} if shape & 2 else {"left": (10, 12), "right": (dice.randint(14, 15), 16)}
    parts |= {f"{side}-corner": dice.part() for side in corners}
    sheet = f"QTabWidget {{{dice.box()}{dice.maybe(0.2, dice.size())}}}" + "".join(
        f"::{part} {{{rule}}}" for part, rule in parts.items() if dice.random() < 0.35)
    lengths = [60, 61] if "tab-bar" in sheet else [60, 61, 300]
    bar = (dice.choice(lengths), dice.randint(22, 25))[::-1 if shape & 2 else 1]
    return case("QTabWidget", "TabWidgetFrame", ELEMENTS, style, sheet, (dice.randint(200, 201), dice.randint(100, 101)),
                shape=QtWidgets.QTabBar.Shape(shape), lineWidth=dice.choice([0, 1, 1]), direction=dice.direction(),
                tabBarSize=QtCore.QSize(*bar),
                **{f"{side}CornerWidgetSize": QtCore.QSize(*corners.get(side, (0, 0))) for side in ("left", "right")})


record([some_case(style) for style in ("Fusion", "Windows") for _ in range(25 * SCALE)])
