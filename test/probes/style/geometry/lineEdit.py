"""The size and contents of a line edit, in each style and under random sheets."""
from probe import application, record
from questions import SCALE, Dice, case

app = application()
dice = Dice(1)
ELEMENTS = "CT_LineEdit SE_LineEditContents SH_LineEdit_PasswordCharacter"


def some_case(style):
    sheet = dice.choice(["", dice.box(), dice.box() + dice.size()]) + dice.maybe(0.1, "lineedit-password-character:42")
    return case("QLineEdit", "Frame", ELEMENTS, style, sheet, lineWidth=dice.randint(1, 3),
                contents=(dice.randint(5, 90), dice.randint(5, 30)), direction=dice.direction())


record([some_case(style) for style in ("Fusion", "Windows") for _ in range(25 * SCALE)])
