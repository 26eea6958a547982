"""Which items are selected and current, and which signals come, after each event of a mouse gesture in a list?

The list has the items 0 to 6, of which 5 is disabled and 6 cannot be selected; `-` is the empty area. Each
gesture starts after a click on 1, with 2 selected as well where the mode allows it.

A case is named "mode button modifiers setup". A gesture is made of v (press), V (double click), > (move),
^ (release) and ~ (move with no button), each with its item. An answer is "selected/current/log" for each event. The log has s for
selectionChanged, k for currentChanged, P pressed, C clicked, D doubleClicked, A activated, E entered,
W viewportEntered, e for an editor and g for the delegate's editorEvent().
The setups: `drags` enables dragging, `edits` edits on double and selected clicks, `quick` activates on a single
click, `tracks` logs E and W, and in `takesv` and the like the delegate takes that event.
"""
from PyQt6.QtCore import QEvent, QPoint, QPointF, Qt
from PyQt6.QtGui import QMouseEvent, QStandardItem, QStandardItemModel
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QAbstractItemView, QListView, QProxyStyle, QStyle, QStyledItemDelegate

from probe import application, record

app = application()
app.setDoubleClickInterval(10)
TYPES = {"v": QEvent.Type.MouseButtonPress, "V": QEvent.Type.MouseButtonDblClick,
         ">": QEvent.Type.MouseMove, "~": QEvent.Type.MouseMove, "^": QEvent.Type.MouseButtonRelease}
CLICKS = ["v4^4", "v2^2", "v-^-", "v5^5", "v6^6", "v4^4V4^4", "v2^2V2^2", "v4^4V3^3", "v5^5V5^5"]
DRAGS = ["v3>4>3^3", "v2>3>0^0", "v2>2^2", "v4>->3^3", "v->4>3^3", "v3>5>6^6"]
MODES = ["No", "Single", "Multi", "Extended", "Contiguous"]


class Quick(QProxyStyle):
    def styleHint(self, hint, *rest):
        return 1 if hint == QStyle.StyleHint.SH_ItemView_ActivateItemOnSingleClick else super().styleHint(hint, *rest)


def play(mode, button, modifiers, setup, gesture):
    log, taken = [], []

    class Delegate(QStyledItemDelegate):
        def editorEvent(self, event, *rest):
            log.extend("g" * bool(taken))
            return event.type() in taken

        def createEditor(self, *rest):
            log.append("e")

    model, view, delegate = QStandardItemModel(), QListView(), Delegate()
    for row in range(7):
        model.appendRow(QStandardItem(str(row)))
    model.item(5).setEnabled(False)
    model.item(6).setSelectable(False)
    if setup == "quick":
        view.setStyle(quick)
    view.setModel(model)
    view.setItemDelegate(delegate)
    view.setSelectionMode(QAbstractItemView.SelectionMode[mode + "Selection"])
    view.setDragEnabled(setup == "drags")
    view.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
    view.resize(200, 300)
    view.show()
    selection = view.selectionModel()

    def send(kind, item, button, modifiers):
        at = QPoint(50, 200) if item == "-" else QPoint(50, view.visualRect(model.index(int(item), 0)).center().y())
        at, none = QPointF(at + QPoint(5 * (kind in ">~"), 0)), Qt.MouseButton.NoButton
        flags = Qt.KeyboardModifier(sum(Qt.KeyboardModifier[name + "Modifier"].value for name in modifiers))
        app.sendEvent(view.viewport(), QMouseEvent(
            TYPES[kind], at, at, none if kind in ">~" else button, none if kind in "^~" else button, flags))

    for kind in "v^":
        send(kind, "1", Qt.MouseButton.LeftButton, [])
    if mode not in ("No", "Single"):
        selection.select(model.index(2, 0), selection.SelectionFlag.Select)
    elif mode == "Single":
        view.setCurrentIndex(model.index(2, 0))
    if setup == "edits":
        view.setEditTriggers(view.EditTrigger.DoubleClicked | view.EditTrigger.SelectedClicked)
    if setup.startswith("takes"):
        taken.append(TYPES[setup[-1]])
    for letter, signal in zip("skPCDA", [selection.selectionChanged, selection.currentChanged, view.pressed,
                                         view.clicked, view.doubleClicked, view.activated]):
        signal.connect(lambda *_, letter=letter: log.append(letter))

    view.setMouseTracking(True)
    if setup == "tracks":
        view.entered.connect(lambda: log.append("E"))
        view.viewportEntered.connect(lambda: log.append("W"))

    states = []
    for kind, item in zip(gesture[::2], gesture[1::2]):
        send(kind, item, Qt.MouseButton[button + "Button"], modifiers)
        if setup == "edits":
            QTest.qWait(120 * (kind == "^"))
        rows = "".join(sorted({str(index.row()) for index in selection.selectedIndexes()}))
        current = view.currentIndex()
        states.append(f"{rows}/{current.row() if current.isValid() else ''}/{''.join(log)}")
        log.clear()
    view.close()
    return " ".join(states)


quick = Quick("Fusion")
HELD = [[], ["Control"], ["Shift"], ["Control", "Shift"]]
cases = [(mode, "Left", held, "plain", CLICKS + DRAGS) for mode in MODES for held in HELD]
cases += [(mode, "Left", held, "drags", CLICKS[:2]) for mode in MODES[1:] for held in HELD]
cases += [(mode, button, held, "plain", CLICKS[:3] + CLICKS[5:6] + DRAGS[:1])
          for mode in MODES[1:] for button in ["Right", "Middle"] for held in HELD[:3]]
cases += [(mode, "Left", [], setup, CLICKS[:2] + CLICKS[5:7] + DRAGS[:1] + ["v1^1", "v5^5", "v3>4^4"])
          for mode in MODES[1:4] for setup in ["edits", "quick", "takesv", "takesV", "takes>", "takes^"]]
cases += [("Extended", button, held, setup, ["v1^1", "v4^4V4^4"])
          for button, held in [("Right", []), ("Left", ["Control"]), ("Left", ["Shift"])] for setup in ["edits", "quick"]]
cases += [("Single", "Left", [], "tracks", ["~3~3~4~-~-~5", "~3v3>4^4~4"]), ("Single", "Left", [], "takes~", ["~3~5"])]
record({f"{mode} {button} {'+'.join(held) or 'No'} {setup}": {g: play(mode, button, held, setup, g) for g in gestures}
        for mode, button, held, setup, gestures in cases})
