"""The size of a view's item and the places of its check box, icon and text, in each style and under random sheets."""
from probe import Qt, application, record
from qt import QtCore, QtWidgets
from questions import SCALE, Dice, case

app = application()
dice = Dice(1)
Item, Align = QtWidgets.QStyleOptionViewItem, Qt.AlignmentFlag
Feature = Item.ViewItemFeature
TEXTS = ["", "Text", "A leaf", "Two\u2028lines", "Some words that may well wrap"]


def some_alignment():
    return (dice.choice([Align.AlignLeft, Align.AlignHCenter, Align.AlignRight]) |
            dice.choice([Align.AlignTop, Align.AlignVCenter, Align.AlignBottom]))


def some_case(style, sheet):
    features, elements = Feature.None_, "CT_ItemViewItem SE_ItemViewItemText"
    for chance, feature, element in ((0.85, Feature.HasDisplay, ""), (0.3, Feature.WrapText, ""),
                                     (0.5, Feature.HasCheckIndicator, " SE_ItemViewItemCheckIndicator"),
                                     (0.6, Feature.HasDecoration, " SE_ItemViewItemDecoration")):
        if dice.random() < chance:
            features, elements = features | feature, elements + element
    size = dice.choice([(dice.randint(90, 200), dice.randint(14, 70))] * 5 + [(-1, -1)])
    return case("QListView", "ViewItem", elements if size[0] > 0 else "CT_ItemViewItem", style, sheet, size,
                features=features, text=dice.choice(TEXTS), direction=dice.direction(),
                decorationSize=QtCore.QSize(dice.randint(8, 33), dice.randint(8, 33)),
                decorationPosition=dice.choice([Item.Position.Left, *Item.Position]),
                decorationAlignment=some_alignment(), displayAlignment=some_alignment(),
                showDecorationSelected=dice.random() < 0.5)


def some_sheet():
    return (dice.maybe(0.7, f"::item{{{dice.box()}{dice.size()}}}") +
            "".join(dice.maybe(0.25, f"::{part}{{{dice.part()}}}") for part in ("indicator", "icon", "text"))
            ).replace("};", "}")


record([some_case(style, dice.choice(["", some_sheet()])) for style in ("Fusion", "Windows") for _ in range(30 * SCALE)])
