"""The sizes of the items of menus and menu bars, and their margins, in each style and under random sheets."""
from probe import application, record
from qt import QtWidgets
from questions import SCALE, Dice, case, icon

app = application()
dice = Dice(1)
Item = QtWidgets.QStyleOptionMenuItem.MenuItemType


def rules(widget, **parts):
    return "".join(f"{widget}{'' if part == 'own' else '::' + part}{{{make()}}}"
                   for part, make in parts.items() if dice.random() < 0.5)


def sized():
    return dice.box() + dice.choice(["", dice.size()]) + dice.maybe(0.1, f"spacing:{dice.randint(0, 9)}")


def menu(style):
    kind = dice.choice([Item.Normal, Item.Normal, Item.SubMenu, Item.Separator])
    picture = dice.choice([{}, {"maxIconWidth": 20}, {"maxIconWidth": 20, "icon": icon()}])
    return case("QMenu", "MenuItem", "CT_MenuItem PM_MenuPanelWidth PM_MenuHMargin PM_MenuVMargin", style,
                rules("QMenu", own=dice.box, item=sized, indicator=sized, separator=sized),
                contents=(dice.randint(5, 150), 14), text=dice.choice(["", "Text", "Text\tA"]), menuItemType=kind,
                menuHasCheckableItems=dice.random() < 0.5, reservedShortcutWidth=dice.choice([0, 30]), **picture)


def bar(style):
    elements = "CT_MenuBarItem CT_MenuBar PM_MenuBarPanelWidth PM_MenuBarHMargin PM_MenuBarVMargin PM_MenuBarItemSpacing"
    return case("QMenuBar", "MenuItem", elements, style, rules("QMenuBar", own=sized, item=sized), text="Text")


record([make(style) for style in ("Fusion", "Windows") for make in [menu, menu, bar] * 11 * SCALE])
