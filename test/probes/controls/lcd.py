"""Which numbers a QLCDNumber can show, its size hint, and the box that its digits cover."""
import numpy
from probe import QtGui, QtWidgets, application, pair, record

app = application()
Lcd = QtWidgets.QLCDNumber


def overflows(count, mode, value):
    lcd = Lcd(count)
    lcd.setMode(Lcd.Mode(mode))
    return [count, mode, value, lcd.checkOverflow(value)]


def ink(count, small, width, height):
    lcd = Lcd(count)
    lcd.setFrameShape(Lcd.Shape.NoFrame)
    lcd.setSegmentStyle(Lcd.SegmentStyle.Flat)
    lcd.setSmallDecimalPoint(small)
    lcd.display("8" * count)
    lcd.resize(width, height)
    image = lcd.grab().toImage().convertToFormat(QtGui.QImage.Format.Format_Grayscale8)
    pixels = numpy.frombuffer(image.bits().asstring(image.sizeInBytes()), numpy.uint8).reshape(height, -1)
    ys, xs = numpy.nonzero(pixels[:, :width] < 100)
    edges = [int(xs.min()), int(ys.min()), int(xs.max()) + 1, int(ys.max()) + 1]
    return {"count": count, "small": small, "size": [width, height], "hint": pair(lcd.sizeHint()), "edges": edges}


VALUES = [0, 7, -7, 255, 1234, -1234, 12345, 123456, 0.5, -0.12345, 1234.56, 123456.7, 1.234e-05, 1e10]
record({
    "overflows": [overflows(count, mode, value) for count in (1, 3, 5) for mode in (0, 1, 3) for value in VALUES],
    "digits": [ink(count, small, *size) for count in (2, 5, 8) for small in (False, True)
               for size in ((200, 60), (157, 77), (300, 100), (120, 200))],
})
