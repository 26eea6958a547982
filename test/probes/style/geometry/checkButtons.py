"""The sizes and rectangles of check boxes and radio buttons, in each style and under random sheets.

The focus and click rectangles are left out for a label with an icon: Qt makes them too wide by the label's own x.
They are also left out for a text, whose width the replay cannot measure; style/buttonParts.py has those.
"""
from probe import application, record
from qt import QtCore
from questions import SCALE, Dice, case, icon

app = application()
dice = Dice(1)


def some_case(style, kind):
    label = dice.choice([{}, {"text": "Text"}, {"text": "Text", "icon": icon(), "iconSize": QtCore.QSize(16, 16)}])
    metric = "PM_Indicator" if kind == "CheckBox" else "PM_ExclusiveIndicator"
    elements = f"CT_{kind} SE_{kind}Indicator SE_{kind}Contents {metric}Width {metric}Height PM_{kind}LabelSpacing"
    own = dice.box() + dice.choice(["", "", dice.size()]) + dice.maybe(0.3, f"spacing:{dice.randint(0, 9)}")
    sheet = dice.choice(["", f"*{{{own}}}", *[f"*{{{own}}}*::indicator{{{dice.part()}}}"] * 3])
    return case(f"Q{kind}", "Button", elements + ("" if label else f" SE_{kind}FocusRect SE_{kind}ClickRect"), style,
                sheet, size=(120, dice.randint(16, 31)), contents=(dice.randint(5, 90), dice.randint(5, 30)),
                direction=dice.direction(), **label)


record([some_case(style, kind)
        for style in ("Fusion", "Windows") for kind in ("CheckBox", "RadioButton") for _ in range(15 * SCALE)])
