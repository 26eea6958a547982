"""The metrics and rectangles of tool bars, dock widgets and tool tips, in each style and under random sheets."""
from probe import application, record
from questions import SCALE, Dice, case

app = application()
dice = Dice(1)


def sometimes(selector, declarations):
    return f"{selector}{{{declarations}}}" if dice.random() < 0.55 else ""


def tool_bar(style):
    sheet = (sometimes("QToolBar", dice.box() + dice.maybe(0.3, "spacing:5")) +
             "".join(sometimes(f"QToolBar::{part}", dice.box() + dice.size()) for part in ("handle", "separator")))
    elements = ("PM_ToolBarFrameWidth PM_ToolBarItemMargin PM_ToolBarItemSpacing PM_ToolBarHandleExtent "
                "PM_ToolBarSeparatorExtent")
    return case("QToolBar", "ToolBar", elements, style, sheet, state=dice.choice(["Enabled", "Enabled Horizontal"]))


def dock(style):
    sheet = (sometimes("QDockWidget", dice.box()) + sometimes("QDockWidget::title", dice.box()) +
             sometimes(f"QDockWidget::{dice.choice(['close', 'float'])}-button", dice.part()))
    elements = ("SE_DockWidgetCloseButton SE_DockWidgetFloatButton SE_DockWidgetTitleBarText PM_DockWidgetTitleMargin "
                "PM_DockWidgetFrameWidth PM_DockWidgetTitleBarButtonMargin")
    return case("QDockWidget", "DockWidget", elements, style, sheet, size=(150, dice.randint(18, 31)),
                closable=dice.random() < 0.8, floatable=dice.random() < 0.8, direction=dice.direction())


def others(style):
    return dice.choice([
        case("QMainWindow", "", "PM_DockWidgetSeparatorExtent", style, f"*::separator{{{dice.box()}{dice.size()}}}"),
        case("QSizeGrip", "SizeGrip", "CT_SizeGrip", style, dice.box() + dice.size()),
        case("QLabel", "", "PM_ToolTipLabelFrameWidth", style, dice.box()),
    ])


record([make(style) for style in ("Fusion", "Windows") for make in [tool_bar, dock, others] * 11 * SCALE])
