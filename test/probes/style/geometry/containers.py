"""The room that frames take, the sizes of splitter handles, and a tab bar's scroll buttons and hints."""
from probe import application, record
from qt import QtWidgets
from questions import SCALE, Dice, case

app = application()
dice = Dice(1)


def frame(style):
    return case("QListView", "Frame", "SE_ShapedFrameContents SE_FrameContents", style, dice.choice(["", dice.box()]),
                state=dice.choice(["Enabled", "Enabled Sunken", "Enabled Raised"]), direction=dice.direction(),
                frameShape=QtWidgets.QFrame.Shape(dice.randint(0, 6)), lineWidth=dice.randint(0, 3),
                midLineWidth=dice.randint(0, 2))


def splitter(style):
    handle = dice.choice(["", "", ":horizontal", ":vertical"])
    sheet = f"QSplitter {{{dice.maybe(0.2, dice.size())}}} ::handle{handle} {{{dice.box()}{dice.size()}}}"
    return case("QSplitter", "", "CT_Splitter PM_SplitterWidth", style, sheet, contents=(4, 4),
                state=dice.choice(["Enabled", "Enabled Horizontal"]))


def tab_bar(style):
    sheet = f"::scroller {{{dice.box()}{dice.size()}}} ::close-button {{{dice.place()}}}"
    return case("QTabBar", "", "SE_TabBarScrollLeftButton SE_TabBarScrollRightButton SH_TabBar_CloseButtonPosition",
                style, sheet, size=dice.choice([(120, 30), (30, 120)]))


record([some(style) for some in (frame, splitter, tab_bar) for style in ("Fusion", "Windows") for _ in range(14 * SCALE)])
