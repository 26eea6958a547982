"""Where a tool box's tab and a group box draw their text, in each style and under sheets."""
from probe import application, box, record
from qt import QtCore, QtWidgets
from questions import icon, plain
from spy import ask, new_option

app = application()


class TextSpy(QtWidgets.QProxyStyle):
    def drawItemText(self, painter, rect, *others):
        self.rect = box(rect)


TITLE = {"text": "Size", "subControls": QtWidgets.QStyle.SubControl(11)}
CASES = [
    ("ToolBox", "CE_ToolBoxTab", "", {"text": "Size", "icon": icon()}),
    *(("ToolBox", "CE_ToolBoxTab", sheet, {"text": "Size"})
      for sheet in ("", "::tab {padding: 3 5; border: 1 solid}", "::tab {image: none}")),
    *(("GroupBox", "CC_GroupBox", sheet, TITLE)
      for sheet in ("", "QGroupBox {color: red}", "::title {padding: 3; subcontrol-position: top center}")),
]
answers = []
for style in ("Fusion", "Windows"):
    spy = TextSpy(style)
    app.setStyle(spy)
    for kind, element, sheet, fields in CASES:
        parent = QtWidgets.QWidget()
        widget = getattr(QtWidgets, f"Q{kind}")(parent)
        widget.setStyleSheet(sheet)
        widget.ensurePolished()
        ask(widget.style(), element, new_option(kind, QtCore.QRect(0, 0, 150, 30), "Enabled", fields, widget), widget)
        answers.append({"style": style, "kind": kind, "element": element, "sheet": sheet,
                        "fields": {name: plain(value) for name, value in fields.items()}, "text": spy.rect})
record(answers)
