"""What the editors' own methods do, where they place and colour things, what documents say of themselves, and what HTML becomes."""
from PyQt6.QtCore import QPoint
from PyQt6.QtGui import QColor, QTextBlockFormat, QTextCharFormat, QTextCursor, QTextDocument, QTextFormat, QTextOption
from PyQt6.QtWidgets import QPlainTextEdit, QTextEdit

from probe import application, box, record

app = application()
answers = {}

for owner, enums in [
    (QTextCursor, "MoveMode MoveOperation SelectionType"), (QTextDocument, "FindFlag Stacks"), (QTextFormat, "Property"),
    (QTextCharFormat, "UnderlineStyle VerticalAlignment"), (QTextBlockFormat, "LineHeightTypes"), (QTextOption, "WrapMode"),
]:
    answers[owner.__name__] = {name: member.value for enum in enums.split()
                               for name, member in getattr(owner, enum).__members__.items()}


def state(doc, cursor):
    return [doc.toPlainText(), cursor.anchor(), cursor.position(), doc.isModified(), doc.isUndoAvailable()]


CALLS = [["appendPlainText", "one"], ["appendPlainText", ""], ["appendPlainText", "two\nthree"],
         ["setPlainText", "a cat, a Cat"], ["appendPlainText", "cat"], ["find", "cat"], ["find", "cat"],
         ["insertPlainText", "dog"], ["find", "bird"], ["undo"], ["redo"], ["selectAll"], ["clear"]]
edit = QPlainTextEdit()
answers["calls"] = [[call, getattr(edit, call[0])(*call[1:]), state(edit.document(), edit.textCursor())] for call in CALLS]

answers["plain text"] = []
for text in ["", "a", "a\r\nb\rc\u2029d\u2028e\u00a0f\n"]:
    doc = QTextDocument()
    doc.setPlainText(text)
    made = QTextDocument(text)
    answers["plain text"].append([text, doc.toPlainText(), doc.toRawText(), doc.blockCount(), doc.isModified(), made.isModified()])


def look(f):
    return [f.fontWeight(), f.fontItalic(), f.fontUnderline(), f.fontPointSize(), f.anchorHref()]


def blocks(doc):
    found = [doc.findBlockByNumber(n) for n in range(doc.blockCount())]
    return [[b.text(), b.blockFormat().headingLevel(), b.blockFormat().alignment().value & 15,
             [[r.start, r.length, *look(r.format)] for r in b.textFormats()]] for b in found]


HTML = ["a <b>b <i>c</i></b> <u>d</u>", "<h2>Title</h2><p align=right>one<br>two</p>", "<pre>a\n\tb</pre>",
        '<a href="x.html">link</a> <span style="font-size:14pt">big</span>', "<p>a</p><p>b</p>"]
answers["html"] = []
for html in HTML:
    doc = QTextDocument()
    doc.setHtml(html)
    answers["html"].append([html, blocks(doc)])

answers["insertHtml"] = []
for text, position in [("", 0), ("xy", 0), ("xy", 1), ("xy", 2)]:
    for html in ["<b>a</b>", "<p>a</p><p align=right>b</p>", "<h2>a</h2>"]:
        doc = QTextDocument(text)
        cursor = QTextCursor(doc)
        cursor.setPosition(position)
        cursor.insertHtml(html)
        answers["insertHtml"].append([text, position, html, blocks(doc)])

edit = QPlainTextEdit()
edit.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
edit.setTabStopDistance(50)
edit.resize(400, 200)
edit.setPlainText("a\tb\ncc\ndd\nee")
edit.show()
app.processEvents()


def selecting(anchor, position):
    cursor = QTextCursor(edit.document())
    cursor.setPosition(anchor)
    cursor.setPosition(position, QTextCursor.MoveMode.KeepAnchor)
    return cursor


def block_place(number):
    rect = edit.blockBoundingGeometry(edit.document().findBlockByNumber(number)).translated(edit.contentOffset())
    return [rect.top(), rect.height()]


answers["places"] = {
    "cursorRect": [[position, box(edit.cursorRect(selecting(position, position)))] for position in (0, 2, 4)],
    "cursorForPosition": [[x, y, edit.cursorForPosition(QPoint(x, y)).position()]
                          for x, y in [(0, 0), (53, 10), (300, 20), (5, 40), (300, 150)]],
    "blocks": [block_place(number) for number in range(3)],
}

answers["full width"] = []
for anchor, position in [(5, 5), (4, 6), (4, 7), (5, 8), (4, 9), (8, 5)]:
    extra = QTextEdit.ExtraSelection()
    extra.cursor = selecting(anchor, position)
    extra.format.setBackground(QColor("red"))
    extra.format.setProperty(QTextFormat.Property.FullWidthSelection, True)
    edit.setExtraSelections([extra])
    image = edit.viewport().grab().toImage()
    filled = [line for line in range(4) if image.pixelColor(300, 11 + 14 * line).name() == "#ff0000"]
    answers["full width"].append([anchor, position, filled])

record(answers)
