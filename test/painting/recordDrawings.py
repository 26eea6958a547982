"""Paints drawings.jsonl with real Qt (PyQt6) into drawings.png, ten tiles to a row.

Each line is a name and then painter calls. A list among the arguments describes a value.
"""
import json
from pathlib import Path

from PyQt6 import QtCore, QtGui
from PyQt6.QtCore import QPoint, Qt
from PyQt6.QtGui import QBrush, QColor, QFont, QGradient, QImage, QPainter

HERE = Path(__file__).parent
app = QtGui.QGuiApplication(['record', '-platform', 'offscreen'])


def font(pixels, bold):
    result = QFont('DejaVu Sans')
    result.setPixelSize(pixels)
    result.setBold(bold)
    result.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    result.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    return result


def gradient(kind, numbers, spread, mode):
    result = getattr(QtGui, kind)(*numbers)
    result.setSpread(QGradient.Spread(spread))
    result.setCoordinateMode(QGradient.CoordinateMode(mode))
    result.setStops([(0, QColor('red')), (0.4, QColor('yellow')), (1, QColor('blue'))])
    return QBrush(result)


def pixmap(width, height, calls):
    result = QtGui.QPixmap(width, height)
    result.fill(Qt.GlobalColor.transparent)
    run(QPainter(result), calls).end()
    return result


MAKERS = {
    'hint': QPainter.RenderHint,
    'clip': Qt.ClipOperation,
    'font': font,
    'grad': gradient,
    'pixmap': pixmap,
    'poly': lambda *points: QtGui.QPolygon([QPoint(*point) for point in points]),
    'path': lambda *calls: run(QtGui.QPainterPath(), calls),
    'QBrush': lambda source, *style: QBrush(value(source), *map(Qt.BrushStyle, style)),
    'QPen': lambda ink, width, style, cap, join: QtGui.QPen(
        QBrush(value(ink)), width, Qt.PenStyle(style), Qt.PenCapStyle(cap), Qt.PenJoinStyle(join)),
}


def value(argument):
    if not isinstance(argument, list):
        return argument
    kind, *rest = argument
    return (MAKERS.get(kind) or getattr(QtGui, kind, None) or getattr(QtCore, kind))(*rest)


def run(target, calls):
    for method, *arguments in calls:
        getattr(target, method)(*map(value, arguments))
    return target


def blank(width, height):
    image = QImage(width, height, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    return image


drawings = [json.loads(line) for line in (HERE / 'drawings.jsonl').read_text().splitlines()]
sheet = blank(640, 64 * ((len(drawings) + 9) // 10))
sheet_painter = QPainter(sheet)
for at, (_, *calls) in enumerate(drawings):
    tile = blank(60, 60)
    painter = QPainter(tile)
    painter.setFont(font(12, False))
    run(painter, calls).end()
    sheet_painter.drawImage(at % 10 * 64, at // 10 * 64, tile)
sheet_painter.end()
sheet.save(str(HERE / 'drawings.png'))
