"""How large is a QCommandLinkButton, and where are its icon and texts, over fonts, icons and texts?

"given" is the font's size, the icon's side, the bold title's width and the description.
"""
import itertools

from PyQt6.QtCore import QSize
from PyQt6.QtGui import QColor, QFont, QFontMetrics, QIcon, QPixmap
from PyQt6.QtWidgets import QCommandLinkButton, QProxyStyle

from probe import application, pair, record

app = application()
TEXTS = [("Go", ""), ("A much longer title than there is room here", ""), ("Go", "Short"),
         ("Go", "Some words that go on and on over several lines of text")]


class Spy(QProxyStyle):
    def drawItemText(self, painter, rect, flags, palette, enabled, text, role):
        if text:
            self.corners.append([rect.x(), rect.y()])


answers = []
for pixels, side, (title, description) in itertools.product((9, 12, 20), (8, 21, 32, 64), TEXTS):
    button, spy, font, pixmap = QCommandLinkButton(title, description), Spy("Fusion"), QFont(app.font()), QPixmap(side, side)
    font.setPixelSize(pixels)
    pixmap.fill(QColor("red"))
    spy.corners = []
    button.setStyle(spy)
    button.setFont(font)
    button.setIcon(QIcon(pixmap))
    button.setIconSize(QSize(side, side))
    button.resize(300, 200)
    image = button.grab().toImage()
    icon = next([x, y] for y in range(40) for x in range(40) if image.pixelColor(x, y) == QColor("red"))
    font.setBold(True)
    answers.append({
        "given": [pixels, side, QFontMetrics(font).horizontalAdvance(title), description], "corners": [icon] + spy.corners, "sizeHint": pair(button.sizeHint()),
        "minimumSizeHint": pair(button.minimumSizeHint()), "heightsAt200And600": [button.heightForWidth(200), button.heightForWidth(600)]})
record(answers)
