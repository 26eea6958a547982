"""Which character does each of HTML 4's entities give?"""
from html.entities import name2codepoint

from PyQt6.QtGui import QTextDocument

from probe import application, record

app = application()
document, answers = QTextDocument(), {}
for name in name2codepoint:
    document.setHtml(f"a&{name};a")
    answers[name] = document.toRawText()[1:-1]
record(answers)
