"""Which texts does a QLabel with Qt.AutoText show as rich text?"""
import itertools

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QLabel

from probe import application, record

app = application()
LEADS = ["", " ", "\n", "a ", "a\n", "a > ", "a < ", "&lt; ", "a\n&lt; ", "&gt; ", "<?xml v?>", "<?xml v?>\n", "a <?xml v?>", "<x> ", "<!-- c -->"]
TAGS = ["", "<b>", "<B>", "< b>", "<b >", "<b\n>", "<br/>", "<br />", "<b/ >", "</b>", "<b", "<b x=1>", "<b=>", "<h1>", "<h7>", "<foo>", "<>",
        "<title>", "<tbody>", "<!DOCTYPE html>", "<!doc", "<!do", "&lt;", "&amp;"]


def hint(text, text_format):
    label = QLabel()
    label.setTextFormat(text_format)
    label.setText(text)
    return label.sizeHint()


def is_rich(text):
    # The entity at the end is narrower in rich text, whatever the rest does.
    text += "z\n&amp;&amp;"
    assert hint(text, Qt.TextFormat.RichText) != hint(text, Qt.TextFormat.PlainText), text
    return hint(text, Qt.TextFormat.AutoText) == hint(text, Qt.TextFormat.RichText)


record({"tags": TAGS} | {lead: "".join(str(int(is_rich(lead + tag))) for tag in TAGS) for lead in LEADS})
