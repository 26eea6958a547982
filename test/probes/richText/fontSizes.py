"""How wide is the same text at each of HTML's seven sizes, and as a subscript or superscript, in a font of 30 pixels?"""
import math

from PyQt6.QtGui import QFont, QTextDocument

from probe import application, record

app = application()


def width(html):
    font, document = QFont(app.font()), QTextDocument()
    font.setPixelSize(30)
    document.setDefaultFont(font)
    document.setDocumentMargin(0)
    document.setHtml(html)
    return math.ceil(document.idealWidth())


record({html: width(html) for html in (f"<{tag}>{'n' * 20}" for tag in [f"font size={size}" for size in range(1, 8)] + ["sub", "sup"])})
