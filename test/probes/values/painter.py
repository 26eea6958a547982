"""Every overload of QPainter: its result, and the extent and amount of ink on a clear image afterwards."""
import numpy

from overloads import SCOPE, Fresh, QtGui, app, describe, record_overloads

SIDE = 64
DRAWS = ("painter.draw", "painter.fill", "painter.stroke", "painter.erase", "icon.paint")


def paint(text, _):
    image = QtGui.QImage(SIDE, SIDE, QtGui.QImage.Format_ARGB32)
    image.fill(0)
    samples = Fresh(painter=QtGui.QPainter(image))
    painter = samples["painter"]
    try:
        painter.setFont(app.font())
        painter.setBrush(QtGui.QColor("green"))
        result = describe(eval(text, SCOPE, samples))
        # What does not draw shows in how a rectangle is drawn after it.
        if not text.startswith(DRAWS):
            painter.drawRect(2, 2, 20, 20)
    finally:
        painter.end()
    alpha = numpy.frombuffer(image.constBits().asstring(4 * SIDE * SIDE), numpy.uint8)[3::4].reshape(SIDE, SIDE)
    rows, columns = numpy.nonzero(alpha > 64)
    extent = [int(edge) for edge in (columns.min(), rows.min(), columns.max(), rows.max())] if len(rows) else []
    return [None if text.startswith(DRAWS) else result, extent, round(int(alpha.sum()) / 255)]


record_overloads(
    "QPainter",
    extra=[
        "painter.drawPixmap(2, 3, pixmap2)", "painter.drawImage(2, 3, image2)", "painter.drawImage(2, 3, image, 10, 12)",
        "painter.drawPixmap(2, 3, pixmap, 10, 4, -1, -1)", "painter.drawPixmap(point, pixmap2, QRect(0, 0, 20, 10))",
        "painter.drawPixmap(rect, pixmap, QRect())", "painter.drawTiledPixmap(rect, pixmap2)",
        "painter.drawText(10, 30, 'Text')", "painter.drawText(rectF, 'Hi', QTextOption(Qt.AlignCenter))",
        "painter.drawText(QRectF(0, 0, 40, 60), 'a Unbreakable b', made(QTextOption(), 'setWrapMode', QTextOption.WrapAtWordBoundaryOrAnywhere))",
        "painter.drawText(rectF, 'Hi', made(QTextOption(), 'setTextDirection', Qt.RightToLeft))",
        "painter.drawText(QRectF(5, 5, 20, 8), 'Some text', made(QTextOption(), 'setWrapMode', QTextOption.NoWrap))",
        "painter.setClipRegion(QRegion(4, 4, 16, 12, QRegion.Ellipse))", "painter.setClipRegion(QRegion(polygon))",
        "icon.paint(painter, 4, 4, 50, 40)", "icon.paint(painter, 4, 4, 50, 40, Qt.AlignRight)", "icon.paint(painter, rect2)",
    ],
    skip=r"^QPainter|\.(begin|end|restore|save|device)\w*\(",
    run=paint,
    receivers=["painter"],
)
