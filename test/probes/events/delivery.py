"""In which order widgets get events, and which of those that a stock widget gets go on to its parent."""
from probe import QtCore, QtGui, QtWidgets, Qt, application, record
from PyQt6.QtTest import QTest

app = application()
QPoint, QPointF = QtCore.QPoint, QtCore.QPointF
LEFT, NONE = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
MOUSE = ["mousePress", "mouseMove", "mouseRelease", "mouseDoubleClick"]
log = []


def logging(name, accepts, ignores=(), base=QtWidgets.QWidget, parent=None):
    """A widget that notes the events named, and accepts or ignores each."""
    def handler(kind):
        def handle(self, event):
            reason = f" {event.reason().name}" if kind.startswith("focus") else ""
            sizes = f" from {event.oldSize().width()}" if kind == "resize" else ""
            log.append(f"{name} {kind}{reason}{sizes}")
            event.setAccepted(kind in accepts)
        return handle
    return type("Logging", (base,), {f"{kind}Event": handler(kind) for kind in [*accepts, *ignores]})(parent)


def logged(action):
    app.processEvents()
    log.clear()
    action()
    app.processEvents()
    return list(log)


def shown(window):
    window.resize(200, 200)
    window.show()
    QTest.qWaitForWindowActive(window)
    return window.windowHandle()


def stroke(handle, at=QPoint(15, 15)):
    QTest.mousePress(handle, LEFT, NONE, at)
    QTest.mouseMove(handle, at + QPoint(3, 0))
    QTest.mouseRelease(handle, LEFT, NONE, at + QPoint(3, 0))


def mouse(accepts, ignores, action=stroke):
    parent = logging("parent", MOUSE)
    logging("child", accepts, ignores, parent=parent).setGeometry(10, 10, 50, 50)
    handle = shown(parent)
    return {"accepts": accepts, "ignores": ignores, "log": logged(lambda: action(handle))}


def double(handle):
    QTest.mouseDClick(handle, LEFT, NONE, QPoint(15, 15))


def reaching_parent(name):
    parent = logging("parent", ["mousePress", "mouseRelease", "keyPress"])
    child = getattr(QtWidgets, name)(parent)
    child.setGeometry(0, 0, 100, 30)
    handle = shown(parent)
    actions = {"click": lambda: QTest.mouseClick(handle, LEFT, NONE, QPoint(15, 15))}
    if child.focusPolicy() != Qt.FocusPolicy.NoFocus:
        child.setFocus()
        for key in ["A", "Space", "Left", "Escape", "F9"]:
            actions[key] = lambda key=key: QTest.keyClick(handle, getattr(Qt.Key, f"Key_{key}"))
    return {what: logged(action) for what, action in actions.items()}


def life():
    window = QtWidgets.QWidget()
    shown(window)
    outer = logging("outer", ["show", "hide", "resize"], parent=window)
    layout = QtWidgets.QVBoxLayout(outer)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.addWidget(logging("inner", ["show", "hide", "resize"]))
    outer.resize(100, 100)
    steps = {"show": outer.show, "resize": lambda: outer.resize(120, 100), "hide": outer.hide}
    return {name: logged(step) for name, step in steps.items()}


def focus():
    window = QtWidgets.QWidget()
    first, second = (logging(name, ["focusIn", "focusOut"], parent=window) for name in ["first", "second"])
    for at, each in enumerate([first, second]):
        each.setGeometry(0, 50 * at, 50, 50)
        each.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    handle = shown(window)
    first.setFocus()
    return {
        "tab": logged(lambda: QTest.keyClick(handle, Qt.Key.Key_Tab)),
        "backtab": logged(lambda: QTest.keyClick(handle, Qt.Key.Key_Backtab, Qt.KeyboardModifier.ShiftModifier)),
        "click": logged(lambda: QTest.mouseClick(handle, LEFT, NONE, QPoint(10, 60))),
        "setFocus": logged(first.setFocus),
    }


def context_menu(policy):
    parent = logging("parent", ["contextMenu"])
    child = logging("child", [], ["contextMenu"], parent=parent)
    child.setContextMenuPolicy(policy)
    child.customContextMenuRequested.connect(lambda: log.append("child requested"))
    shown(parent)
    event = QtGui.QContextMenuEvent(QtGui.QContextMenuEvent.Reason.Mouse, QPoint(5, 5), QPoint(5, 5))
    return logged(lambda: app.sendEvent(child, event))


def closing(accepts, how):
    dialog = logging("dialog", ["close"] * accepts, ["close"] * (not accepts), QtWidgets.QDialog)
    handle = shown(dialog)
    ways = {"close": dialog.close, "reject": dialog.reject, "escape": lambda: QTest.keyClick(handle, Qt.Key.Key_Escape)}
    return {"log": logged(ways[how]), "isVisible": dialog.isVisible()}


def starts_accepted():
    at, data, copy = QPoint(), QtCore.QMimeData(), Qt.DropAction.CopyAction
    return {
        "QCloseEvent": QtGui.QCloseEvent().isAccepted(),
        "QDragEnterEvent": QtGui.QDragEnterEvent(at, copy, data, LEFT, NONE).isAccepted(),
        "QDropEvent": QtGui.QDropEvent(QPointF(), copy, data, LEFT, NONE).isAccepted(),
    }


TYPES = """None_ Paint Resize Show Hide Close Wheel DragEnter DragMove DragLeave Drop ContextMenu
WindowActivate WindowDeactivate ShortcutOverride""".split()
record({
    "strokes": [mouse(*each) for each in [
        (MOUSE, []), ([], MOUSE), (["mousePress"], []), (["mouseRelease"], []), (["mouseMove"], ["mousePress"]),
    ]],
    "doubleClicks": [mouse(*each, double) for each in [(MOUSE, []), (["mousePress", "mouseRelease"], [])]],
    "reachingParent": {name: reaching_parent(name) for name in
                       "QLabel QFrame QProgressBar QGroupBox QPushButton QCheckBox QLineEdit QSpinBox QSlider QPlainTextEdit QListWidget".split()},
    "life": life(),
    "focus": focus(),
    "contextMenu": {policy.name: context_menu(policy) for policy in Qt.ContextMenuPolicy},
    "closing": {f"{how} {'accepted' if accepts else 'ignored'}": closing(accepts, how)
                for how in ["close", "reject", "escape"] for accepts in [True, False]},
    "startsAccepted": starts_accepted(),
    "types": {name.rstrip("_"): getattr(QtCore.QEvent.Type, name).value for name in TYPES},
    "focusReasons": {each.name: each.value for each in Qt.FocusReason},
})
