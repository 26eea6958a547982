"""The size and parts of a closed combo box, in each style and under random sheets."""
from probe import application, record
from questions import SCALE, Dice, case

app = application()
dice = Dice(1)
ELEMENTS = "CT_ComboBox SC_ComboBoxArrow SC_ComboBoxFrame SC_ComboBoxEditField SH_ComboBox_Popup"


def some_case(style):
    own = dice.box() + dice.maybe(0.1, f"combobox-popup:{dice.randint(0, 1)}")
    own += dice.choice(["", "", dice.size(), "background-image:url(@)"])
    part = dice.choice(["", f"::drop-down{{{dice.part()}}}"])
    return case("QComboBox", "ComboBox", ELEMENTS, style, dice.choice([""] + [f"*{{{own}}}{part}"] * 3),
                size=(dice.randint(80, 150), dice.randint(26, 45)), contents=(dice.randint(5, 90), dice.randint(5, 30)),
                state=dice.choice(["Enabled", "Enabled", "Enabled On", "Enabled Sunken"]),
                frame=dice.random() < 0.8, editable=dice.random() < 0.4, direction=dice.direction())


record([some_case(style) for style in ("Fusion", "Windows") for _ in range(30 * SCALE)])
