"""A style that notes what reaches it through a style sheet, and a way to put any request to a style."""
from qt import QtCore, QtGui, QtWidgets

QRect, QSize, QImage, QPainter = QtCore.QRect, QtCore.QSize, QtGui.QImage, QtGui.QPainter
QProxyStyle, QStyle = QtWidgets.QProxyStyle, QtWidgets.QStyle

ENUMS = {
    "PE": QStyle.PrimitiveElement, "CE": QStyle.ControlElement, "CC": QStyle.ComplexControl,
    "SE": QStyle.SubElement, "SC": QStyle.SubControl, "CT": QStyle.ContentsType,
    "PM": QStyle.PixelMetric, "SH": QStyle.StyleHint,
}


def member(name):
    return getattr(ENUMS[name[:2]], name)


def control_of(name):
    """The complex control that the sub-control `name` belongs to."""
    controls = "SpinBox ComboBox ScrollBar Slider ToolButton Dial GroupBox".split()
    return member("CC_" + next(each for each in controls if name[3:].startswith(each)))


def new_option(kind, rect, state, fields, widget=None):
    """A QStyleOption`kind`. `state` names its flags, as in "Enabled Sunken"."""
    option = getattr(QtWidgets, f"QStyleOption{kind}")()
    if widget:
        option.initFrom(widget)
    option.rect = rect
    option.state = QStyle.StateFlag.State_None
    for flag in state.split():
        option.state |= getattr(QStyle.StateFlag, f"State_{flag}")
    for name, value in fields.items():
        setattr(option, name, value)
    return option


def draw(style, name, option, painter, widget=None):
    method = {"PE": style.drawPrimitive, "CE": style.drawControl, "CC": style.drawComplexControl}[name[:2]]
    method(member(name), option, painter, widget)


def ask(style, name, option, widget=None, contents=QSize(40, 14)):
    """The style's answer for the element, metric or hint `name`; for a drawing, its picture."""
    kind = name[:2]
    if kind == "SC":
        return style.subControlRect(control_of(name), option, member(name), widget)
    if kind == "CT":
        return style.sizeFromContents(member(name), option, contents, widget)
    if kind in ("SE", "PM", "SH"):
        method = {"SE": style.subElementRect, "PM": style.pixelMetric, "SH": style.styleHint}[kind]
        return method(member(name), option, widget)
    picture = QImage(option.rect.right() + 1, option.rect.bottom() + 1, QImage.Format.Format_ARGB32_Premultiplied)
    picture.fill(0)
    painter = QPainter(picture)
    draw(style, name, option, painter, widget)
    painter.end()
    return picture


class Spy(QProxyStyle):
    """Draws nothing. `seen` holds (element, sub-control or None) for each request since it was cleared."""

    def __init__(self, base="Fusion"):
        super().__init__(base)
        self.seen = set()

    def reaches(self, name, option, widget):
        """Whether the request `name`, put to the widget's style, arrives here."""
        self.seen.clear()
        ask(widget.style(), name, option, widget)
        if name[:2] == "SC":
            return (repr(control_of(name)), member(name).value) in self.seen
        return (repr(member(name)), None) in self.seen

    def drawPrimitive(self, element, option, painter, widget=None):
        self.seen.add((repr(element), None))

    drawControl = drawComplexControl = drawPrimitive

    def subControlRect(self, control, option, part, widget=None):
        self.seen.add((repr(control), part.value))
        return QRect(4, 4, 16, 16)

    def subElementRect(self, element, option, widget=None):
        self.seen.add((repr(element), None))
        return QRect(4, 4, 16, 16)

    def sizeFromContents(self, kind, option, contents, widget=None):
        self.seen.add((repr(kind), None))
        return contents

    def pixelMetric(self, metric, option=None, widget=None):
        self.seen.add((repr(metric), None))
        return super().pixelMetric(metric, option, widget)
