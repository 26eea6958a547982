"""What the editors' own methods do to a document and its cursor, what documents say of themselves, and what HTML becomes."""
from PyQt6.QtGui import QTextBlockFormat, QTextCharFormat, QTextCursor, QTextDocument, QTextFormat, QTextOption
from PyQt6.QtWidgets import QPlainTextEdit

from probe import application, record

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

record(answers)
