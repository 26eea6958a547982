"""Draws each sheet of boxes.txt with real Qt into boxes.png, twelve to a row, and writes tile.png."""
import os
from pathlib import Path

from probe import application
from PyQt6.QtGui import QColor, QImage, QPainter
from PyQt6.QtWidgets import QFrame, QWidget

os.chdir(Path(__file__).parent)
app = application()

tile = QImage(12, 12, QImage.Format.Format_RGB32)
painter = QPainter(tile)
for at, color in enumerate(['red', 'blue', 'green', 'orange']):
    painter.fillRect(at % 2 * 6, at // 2 * 6, 6, 6, QColor(color))
painter.end()
tile.save('tile.png')

sheets = Path('boxes.txt').read_text().splitlines()
page = QWidget(objectName='page', styleSheet='#page { background: white }')
page.resize(720, (len(sheets) + 11) // 12 * 44)
for at, sheet in enumerate(sheets):
    QFrame(page, styleSheet=sheet).setGeometry(at % 12 * 60, at // 12 * 44, 52, 36)
page.grab().save('boxes.png')
