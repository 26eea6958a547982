"""What a sheet's rule means, apart from any one look: the size of its box, the place of a part, which corners
stay round, and which pseudo-states the flags of an option stand for."""
from probe import application, record
from PyQt6 import QtWidgets
from PyQt6.QtCore import QRect
from questions import PICTURE, SCALE, Dice, case
from spy import Spy, ask, new_option

CLASSES = ("QWidget QFrame QLabel QLineEdit QPushButton QToolButton QCheckBox QRadioButton QComboBox QSpinBox "
           "QGroupBox QDockWidget QMenu QMenuBar QToolBar QStatusBar QTabBar QTabWidget QToolBox QSlider QScrollBar "
           "QProgressBar QDial QTreeView QTextEdit QSplitter QStackedWidget QScrollArea QDialog QMainWindow").split()
PSEUDO_STATES = ("active adjoins-item checked closed disabled edit-focus enabled focus has-children has-siblings "
                 "horizontal hover indeterminate open pressed read-only selected unchecked vertical window").split()
FLAGS = ("Enabled Raised Sunken Off NoChange On Horizontal HasFocus MouseOver Selected Active Open Children Item "
         "Sibling Editing ReadOnly Window").split()
CORNERS = ["top-left", "top-right", "bottom-right", "bottom-left"]

app = application()
dice = Dice(1)


def styled(name, declarations, selector=None):
    widget = getattr(QtWidgets, name)()
    widget.setStyleSheet(f"{selector or name} {{ {declarations} }}".replace("@", str(PICTURE)))
    widget.ensurePolished()
    return widget


def limits(name, declarations):
    widget = styled(name, declarations)
    return [name, declarations,
            [widget.minimumWidth(), widget.minimumHeight(), widget.maximumWidth(), widget.maximumHeight()]]


def painted(widget, state=""):
    return ask(widget.style(), "PE_Widget", new_option("", QRect(0, 0, 40, 30), state, {}), widget)


def round_corners():
    radii = [[dice.choice([0, 8, 14, 22, 28]), dice.choice([8, 12, 20])] for _ in CORNERS]
    rounding = "".join(f"border-{corner}-radius: {x} {y};" for corner, (x, y) in zip(CORNERS, radii))
    picture = painted(styled("QFrame", f"background: red; {rounding}"))
    return [radii, [picture.pixelColor(x, y).alpha() < 128 for x, y in [(0, 0), (39, 0), (39, 29), (0, 29)]]]


def pseudo_states(state):
    return [state, " ".join(name for name, widget in MATCHERS.items() if painted(widget, state).pixelColor(0, 0).alpha())]


def place():
    sheet = f"QComboBox{{margin:1;border:2 solid;padding:3 4 5 6}}::drop-down{{{dice.part()}}}"
    found = case("QComboBox", "ComboBox", "SC_ComboBoxArrow", sheet=sheet, size=(101, 40), direction=dice.direction())
    return [sheet, found["fields"]["direction"], found["answers"]["SC_ComboBoxArrow"]]


def ground(declarations):
    """The colour inside a push button, and whether its native bevel is drawn."""
    app.setStyle(spy)
    button = styled("QPushButton", declarations)
    option = new_option("Button", QRect(0, 0, 40, 30), "Enabled Raised", {}, button)
    color = ask(button.style(), "CE_PushButtonBevel", option, button).pixelColor(20, 15)
    return [declarations, spy.reaches("CE_PushButtonBevel", option, button), color.name() if color.alpha() else None]


def outline_moves():
    pictures = [ask(button.style(), "PE_FrameFocusRect", new_option("FocusRect", QRect(0, 0, 40, 30), "Enabled", {}), button)
                for button in (styled("QPushButton", f"outline: 1px solid red; outline-offset: {by}") for by in (0, 3))]
    return pictures[0] != pictures[1]


spy = Spy()
GRADIENT = "background: qlineargradient(x2: 1, stop: 0 red, stop: 1 red)"
MATCHERS = {name: styled("QWidget", "background: red", f"*:{name}") for name in PSEUDO_STATES}
record({
    "limits": [limits(name, "min-width:50;min-height:50;border-bottom:5 solid") for name in CLASSES] +
              [limits(dice.choice(["QPushButton", "QCheckBox"]), dice.box() + dice.size() + dice.size())
               for _ in range(80 * SCALE)],
    "corners": [round_corners() for _ in range(40 * SCALE)],
    "states": [pseudo_states(state) for state in ["", *FLAGS, *(" ".join(dice.sample(FLAGS, 5)) for _ in range(30))]],
    "places": [place() for _ in range(100 * SCALE)],
    "outlineOffsetHasEffect": outline_moves(),
    "grounds": [ground(each) for each in [
        "-qt-background-role: highlight", "border: none; -qt-background-role: highlight",
        "border: none; background: red; -qt-background-role: highlight", "background: red; -qt-style-features: none",
        "background: red; -qt-style-features: background-color", f"{GRADIENT}; -qt-style-features: background-color",
        f"{GRADIENT}; -qt-style-features: background-color background-gradient"]],
})
