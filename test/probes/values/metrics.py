"""Every overload of font metrics and font information."""
from overloads import SCOPE, QtGui, app, record_overloads

# Unhinted, as the application's font is.
SCOPE["QFont"] = type("QFont", (), {
    "Bold": 700,
    "__new__": lambda _, *arguments: QtGui.QFont(*arguments).resolve(app.font()),
})
record_overloads("QFontMetrics QFontMetricsF QFontInfo", skip=r"Bearing|inFont|Char\(")
