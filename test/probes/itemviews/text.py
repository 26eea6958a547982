"""Where may a line break, how is a text elided, how wide is an item with tabs, and what does a wrapped label ask for?"""
import random

from PyQt6.QtCore import Qt, QTextBoundaryFinder
from PyQt6.QtGui import QFontMetrics
from PyQt6.QtWidgets import QLabel, QListWidget

from probe import application, pair, record

app = application()
metrics = QFontMetrics(app.font())


def pieces(text):
    finder, units = QTextBoundaryFinder(QTextBoundaryFinder.BoundaryType.Line, text), text.encode("utf-16-le")
    ends = list(iter(finder.toNextBoundary, -1))
    return [units[2 * start:2 * end].decode("utf-16-le") for start, end in zip([0, *ends], ends)]


def item_width(text):
    view = QListWidget()
    view.addItem(text)
    return view.sizeHintForColumn(0)


def label(text):
    widget = QLabel(text)
    widget.setWordWrap(True)
    return [text, pair(widget.sizeHint()), pair(widget.minimumSizeHint())]


MARKS = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~a1–—…’“»€°\u00a0\u00ad\u200b\u2060山。「」ーっ😀\t"
TEXTS = ["D:\\Music\\Albums\\live_recordings", "http://example.com/a?b=c&d#e", "Add 3.5 kg, 1/2 cup, 1,000 or x-5", "oui ! ( non )",
         "สวัสดีครับผม", "「山」と川。ちょっと", "👨‍👩‍👧👍🏽🇫🇷🇩🇪", "well-known e\u0301te\u0301", "10\u00a0km away"]
WORDS = ("the of a repository branch commit will be removed, file. If you (optional) and/or well-known settings: "
         "Warning! changes cannot undone? v3 100% C:\\Users\\me remote tracking off \"main\" I").split()
pick = random.Random(1)
record({
    "breaksAfter": {first: "".join(second for second in MARKS if len(pieces(first + second)) > 1) for first in MARKS},
    "pieces": [pieces(text) for text in TEXTS],
    "elided": [[text, mode.value, width, metrics.elidedText(text, mode, width)]
               for text in ["Away To, VAT. report", "cafe\u0301 cre\u0300me bru\u0302le\u0301e", "הדוח השנתי של המחלקה", "تقرير المبيعات السنوي"]
               for mode in list(Qt.TextElideMode)[:3] for width in range(10, 125, 9)],
    "tabs": {text: item_width(text) for text in ["k\tv", "kkkkkkkkkkkkkk\tv", "\t\tv"]},
    "labels": [label(" ".join(pick.choices(WORDS, k=count))) for count in [*range(1, 41), *range(1, 81)]],
})
