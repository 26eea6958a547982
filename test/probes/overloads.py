"""Calls every overload that PyQt's stubs list for a class, with sample arguments, and describes what comes of it.

A call is written once, as text that both Python and JavaScript can run. test/painting/overloads.ts replays it.
"""
import enum
import re
from pathlib import Path

from probe import application, record
from qt import QtCore, QtGui

app = application()
STUBS = "".join((Path(QtCore.__file__).parent / f"{name}.pyi").read_text() for name in ("QtCore", "QtGui"))
OPERATORS = {"__eq__": "equals", "__add__": "plus", "__sub__": "minus", "__mul__": "times"}

# By type, the names of samples and their text. `made(value, method, *arguments)` calls a method and gives the value.
SAMPLES = {
    "QPoint": {"point": "QPoint(5, 9)", "point2": "QPoint(31, 22)", "point3": "QPoint(-3, 41)"},
    "QPointF": {"pointF": "QPointF(5.25, 9.5)", "pointF2": "QPointF(31.75, 22.25)", "pointF3": "QPointF(-2.5, 40.5)"},
    "QSize": {"size": "QSize(25, 11)", "size2": "QSize(7, 30)"},
    "QSizeF": {"sizeF": "QSizeF(25.5, 11.25)", "sizeF2": "QSizeF(7.75, 30.5)"},
    "QRect": {"rect": "QRect(5, 4, 41, 30)", "rect2": "QRect(8, 6, 9, 5)", "rect3": "QRect(35, 25, -33, -20)"},
    "QRectF": {"rectF": "QRectF(5.25, 4.4, 40.75, 30.4)", "rectF2": "QRectF(8.5, 6.25, 9.5, 5.75)",
               "rectF3": "QRectF(35.5, 25, -33, -20.5)"},
    "QMargins": {"margins": "QMargins(1, 2, 3, 4)"},
    "QMarginsF": {"marginsF": "QMarginsF(1.5, 2.25, 3.5, 0.75)"},
    "QLine": {"line": "QLine(3, 40, 28, 5)", "line2": "QLine(2, 2, 33, 21)"},
    "QLineF": {"lineF": "QLineF(3.5, 40.25, 28, 5.5)", "lineF2": "QLineF(2.25, 2, 33.5, 21)"},
    "QPolygon": {"polygon": "QPolygon([point, point2, point3])"},
    "QPolygonF": {"polygonF": "QPolygonF([pointF, pointF2, pointF3])"},
    "QRegion": {"region": "QRegion(rect).subtracted(QRegion(rect2))", "region2": "QRegion(2, 8, 12, 40)"},
    "QColor": {"color": "QColor(59, 110, 165, 200)", "color2": "QColor.fromHsv(200, 0, 90)"},
    "QBrush": {"brush": "QBrush(color, Qt.Dense2Pattern)"},
    "QPen": {"pen": "QPen(QBrush(color), 3, Qt.DashLine, Qt.RoundCap, Qt.MiterJoin)"},
    "QLinearGradient": {"linear": "made(QLinearGradient(1, 2, 30, 40), 'setColorAt', 0.5, color)"},
    "QRadialGradient": {"radial": "QRadialGradient(10, 20, 15, 12, 18)"},
    "QConicalGradient": {"conical": "QConicalGradient(10, 20, 30)"},
    "QFont": {"font": "QFont('DejaVu Sans', 12, QFont.Bold, True)"},
    "QFontMetrics": {"metrics": "QFontMetrics(QFont('DejaVu Sans', 9))"},
    "QFontMetricsF": {"metricsF": "QFontMetricsF(QFont('DejaVu Sans', 9))"},
    "QFontInfo": {"info": "QFontInfo(QFont('DejaVu Sans', 10))"},
    "QPalette": {"palette": "QPalette(QColor(220, 200, 180))"},
    "QTextOption": {"option": "made(QTextOption(Qt.AlignRight), 'setWrapMode', QTextOption.WrapAnywhere)"},
    "QTransform": {"turned": "QTransform().translate(9, 2).rotate(30)", "grown": "QTransform.fromScale(1.3, 1.3)"},
    "QPainterPath": {"path": "made(QPainterPath(), 'addEllipse', 2, 1, 40, 30)",
                     "path2": "made(QPainterPath(), 'addRect', 15, 10, 8, 6)"},
    "QImage": {"image": "made(filled(QImage(24, 22, QImage.Format_ARGB32), color), 'setPixel', 3, 7, 0xff102030)",
               "image2": "made(filled(QImage(36, 26, QImage.Format_RGB888), color2), 'setDevicePixelRatio', 2)"},
    "QPixmap": {"pixmap": "filled(QPixmap(24, 14), color)",
                "pixmap2": "made(filled(QPixmap(30, 26), color2), 'setDevicePixelRatio', 2)"},
    "QIcon": {"icon": "QIcon(pixmap)"},
}
ALIASES = {"QGradient": "QLinearGradient", "QPaintDevice": "QPixmap"}
PLAIN = {
    "int": ["3", "7", "12", "20", "5", "9", "14", "6", "1"],
    "float": ["1.25", "2.5", "12.75", "20.25", "5.5", "9.75", "14", "6", "1"],
    "bool": ["True"],
    "str": ["'Some text'"],
    "Iterable[float]": ["[3, 1.5]"],
    "Iterable[str]": ["['Serif', 'Monospace']"],
    "Iterable[QPoint]": ["[point, point2]"],
    "Iterable[QPointF]": ["[pointF, pointF2]"],
    "Iterable[QRect]": ["[rect2, QRect(1, 20, 4, 4)]"],
    "Qt.GlobalColor": ["Qt.darkYellow"],
    "Qt.AlignmentFlag": ["Qt.AlignRight"],
    "Qt.PenStyle": ["Qt.DotLine"],
    "Qt.BrushStyle": ["Qt.Dense4Pattern"],
    "QImage.Format": ["QImage.Format_RGBA8888"],
    "QPalette.ColorRole": ["QPalette.Mid"],
    "QPainter.RenderHint": ["QPainter.Antialiasing"],
}
# Arguments that must mean something, by "Class.method parameter".
MEANINGFUL = {
    r"QColor\.\w+F \w+": ["0.25", "0.5", "0.75", "0.4"],
    r"QColor\.(lighter|darker) \w+": ["130"],
    r"QColor\.\w+ (aname|name)": ["'#80ff8000'"],
    r"QColor\.(from|set)Hs[vl] \w+": ["200", "120", "90", "77"],
    r".*(Color|Rgba?|fill|setPixel|__init__) (rgba?|pixel|index_or_rgb)": ["0x80ff8000"],
    r".*(Text|Rect|size) flags$": ["Qt.AlignCenter"],
    r"QPainter\.draw(Arc|Pie|Chord) a": ["480"],
    r"QPainter\.draw(Arc|Pie|Chord) alen": ["2400"],
    r"QPainter\.(scale|shear|setOpacity) \w+": ["0.75", "0.5"],
    r"QPolygonF?\.\w+ (i|index|count)": ["1"],
    r".*Gradient\.setColorAt pos": ["0.25"],
    r"QFont\.\w+ weight": ["600"],
    r"QFont\.fromString \w+": ["'Serif,9,-1,7,600,1,1,0,0,0,3,1,2.5,3,0,1'"],
    r".*\.elidedText width": ["40"],
}
# The getters that describe a value.
DESCRIPTIONS = {
    "QPoint QPointF": "x y",
    "QSize QSizeF": "width height",
    "QRect QRectF": "x y width height",
    "QMargins QMarginsF": "left top right bottom",
    "QLine QLineF": "x1 y1 x2 y2",
    "QColor": "isValid red green blue alpha hue",
    "QBrush": "style color",
    "QPen": "brush widthF style capStyle joinStyle miterLimit dashPattern dashOffset isCosmetic",
    "QLinearGradient": "start finalStop spread coordinateMode",
    "QRadialGradient": "center focalPoint radius",
    "QConicalGradient": "center angle",
    "QFont": "families pointSizeF pixelSize weight italic underline strikeOut wordSpacing capitalization styleHint",
    "QFontMetrics QFontMetricsF": "height",
    "QFontInfo": "family pixelSize",
    "QPalette": "mid currentColorGroup",
    "QTextOption": "alignment wrapMode textDirection",
    "QTransform": "m11 m12 m21 m22 dx dy",
    "QPainterPath": "boundingRect currentPosition fillRule",
    "QImage": "size format devicePixelRatio",
    "QPixmap": "isNull size devicePixelRatio",
    "QIcon": "isNull availableSizes",
}
GETTERS = {name: getters.split() for names, getters in DESCRIPTIONS.items() for name in names.split()}
TEXTS = {name: text for named in SAMPLES.values() for name, text in named.items()}


def made(value, method, *arguments):
    getattr(value, method)(*arguments)
    return value


def filled(picture, color):
    return made(picture, "fill", color)


SCOPE = {**vars(QtCore), **vars(QtGui), "made": made, "filled": filled}
# Enums without their scope, as the library has them.
for owner in [QtCore.Qt, QtGui.QPainter, QtGui.QGradient, *(SCOPE[name] for name in SAMPLES if name in SCOPE)]:
    for nested in [value for value in vars(owner).values() if isinstance(value, enum.EnumMeta)]:
        for name, member in nested.__members__.items():
            setattr(owner, name, member)


class Fresh(dict):
    """Makes each sample when a call first names it."""

    def __missing__(self, name):
        self[name] = eval(TEXTS[name], SCOPE, Fresh()) if name in TEXTS else SCOPE[name]
        return self[name]


def describe(value):
    kind = type(value).__name__
    if isinstance(value, enum.Enum):
        return value.value
    if isinstance(value, float):
        return round(value, 3)
    if kind == "QRegion":
        return [kind, value.rectCount(), describe(value.boundingRect())]
    if kind in ("QPolygon", "QPolygonF"):
        return [kind, *(describe(value[at])[1:] for at in range(len(value)))]
    if kind in GETTERS:
        described = [kind, *(describe(getattr(value, getter)()) for getter in GETTERS[kind])]
        return described + [value.pixel(3, 7)] if kind == "QImage" and value.valid(3, 7) else described
    if isinstance(value, (list, tuple)):
        return [describe(each) for each in value]
    if value is None or isinstance(value, (int, str)):
        return value
    raise TypeError(kind)


def split(text):
    """At the commas that are outside brackets."""
    parts, depth = [""], 0
    for character in text:
        depth += (character == "[") - (character == "]")
        if character == "," and not depth:
            parts.append("")
        else:
            parts[-1] += character
    return [part.strip() for part in parts if part.strip()]


def choices(kind, place, owner):
    """The texts that can stand for a parameter of this type."""
    for pattern, texts in MEANINGFUL.items():
        if re.fullmatch(pattern, place) and kind in ("int", "float", "str"):
            return texts
    kind = owner if kind == "object" else ALIASES.get(kind, kind)
    if kind in SAMPLES:
        return list(SAMPLES[kind])
    if kind in PLAIN:
        return PLAIN[kind]
    scope, _, name = kind.partition(".")
    members = list(getattr(getattr(SCOPE.get(scope), name, None), "__members__", []))
    return [f"{scope}.{members[min(1, len(members) - 1)]}"] if members else []


def alternatives(kind):
    inner = re.fullmatch(r"(?:Union|Optional)\[(.*)\]", kind)
    kinds = split(inner.group(1)) if inner else [kind]
    # PyQt takes a number for a colour, where C++ converts a QRgb.
    return [each for each in kinds if not (each == "int" and "QColor" in kinds)]


def calls_of(owner, receivers, stub):
    body = re.search(rf"^class {stub}\(.*?(?=^class )", STUBS, re.S | re.M).group(0)
    body = re.sub(r"typing\.|QtCore\.|'", "", body)
    for method, listed in re.findall(r"^    def (\w+)\((.*)\)(?: -> .*)?: \.\.\.", body, re.M):
        parameters = split(listed)
        is_static = parameters[:1] != ["self"]
        parameters = [re.fullmatch(r"(\*?\w+):? ?(.*?)( = \.\.\.)?", each).groups() for each in parameters[not is_static:]]
        if method in OPERATORS and len(parameters) == 2:
            if parameters[0][1] != owner:
                continue
            is_static, parameters = False, parameters[1:]
        elif method.startswith("__") and method not in ("__init__", *OPERATORS):
            continue
        required = sum(not default for _, _, default in parameters)
        for count in sorted({required, len(parameters)}):
            given = parameters[:count]
            kinds = [alternatives(kind) for _, kind, _ in given]
            for variant in range(max(map(len, kinds), default=1)):
                pools = [choices(each[variant % len(each)], f"{owner}.{method} {name}", owner)
                         for each, (name, _, _) in zip(kinds, given)]
                if not all(pools):
                    continue
                targets = [owner] if is_static or method == "__init__" else receivers
                for turn, target in enumerate(targets):
                    seen = [pools[:at].count(pool) for at, pool in enumerate(pools)]
                    # A sample of the receiver's own class starts with the next one.
                    texts = [pool[(at + (turn + (target in pool) if pool[0] in TEXTS else 0)) % len(pool)]
                             for pool, at in zip(pools, seen)]
                    yield target, method, ", ".join(texts)


def answers_of(owner, receivers, stub, run):
    for target, method, arguments in calls_of(owner, receivers, stub):
        head = owner if method == "__init__" else f"{target}.{method}"
        shown = owner if method == "__init__" else f"{target}.{OPERATORS.get(method, method)}"
        try:
            yield f"{shown}({arguments})", run(f"{head}({arguments})", target)
        except (TypeError, ValueError, IndexError, OverflowError, AttributeError):
            pass  # A type without a description, or a stub that PyQt does not honour.


def evaluate(text, target):
    """The result or, if there is none, the receiver afterwards."""
    samples = Fresh()
    result = eval(text, SCOPE, samples)
    if result is NotImplemented:
        raise TypeError(text)
    return describe(samples[target] if result is None and target in TEXTS else result)


def record_overloads(owners, extra=(), skip="$^", run=evaluate, receivers=None):
    """`extra` has calls that the stubs cannot suggest, and `skip` matches those not to make."""
    answers = {"samples": TEXTS, "getters": GETTERS}

    def guarded(text, target):
        if re.search(skip, text):
            raise TypeError(text)
        return run(text, target)

    for owner in owners.split():
        for stub in [owner, *["QGradient"] * (owner == "QLinearGradient")]:
            answers.update(answers_of(owner, receivers or list(SAMPLES[owner]), stub, guarded))
    answers.update((text, run(text, text.split(".")[0])) for text in extra)
    record(answers)
