"""The size and parts of a spin box, in each style and under random sheets."""
from probe import application, record
from qt import QtWidgets
from questions import SCALE, Dice, case

app = application()
dice = Dice(1)
Symbols = QtWidgets.QAbstractSpinBox.ButtonSymbols
ELEMENTS = "CT_SpinBox SC_SpinBoxUp SC_SpinBoxDown SC_SpinBoxFrame SC_SpinBoxEditField"


def some_case(style):
    own = dice.box() + dice.choice(["", "", dice.size(), "background-image:url(@)"])
    parts = "".join(f"::{part}-button{{{dice.part()}}}" for part in ("up", "down") if dice.random() < 0.4)
    return case("QSpinBox", "SpinBox", ELEMENTS, style, dice.choice([""] + [f"*{{{own}}}{parts}"] * 3),
                size=(dice.randint(60, 150), dice.randint(26, 45)), contents=(dice.randint(5, 90), dice.randint(5, 30)),
                frame=dice.random() < 0.8, direction=dice.direction(),
                buttonSymbols=dice.choice([Symbols.UpDownArrows] * 5 + [Symbols.NoButtons]))


record([some_case(style) for style in ("Fusion", "Windows") for _ in range(30 * SCALE)])
