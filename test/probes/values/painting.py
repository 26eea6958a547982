"""Every overload of colours, brushes, pens, gradients, fonts, palettes and text options."""
from overloads import record_overloads

record_overloads(
    "QColor QBrush QPen QLinearGradient QRadialGradient QConicalGradient QFont QPalette QTextOption",
    extra=[
        "QColor(0)", "QColor(0xff8000)", "QColor.fromRgb(7)", "QColor.fromHsv(360, 9, 9)", "color.setHsv(400, 99, 99)",
        "QBrush(Qt.NoBrush)", "QBrush(Qt.SolidPattern)", "QPen(Qt.NoPen)", "QPen(Qt.SolidLine)",
        "QFont('Serif, Monospace', 9)", "font.setLetterSpacing(QFont.PercentageSpacing, 120)",
        "made(font, 'setLetterSpacing', QFont.AbsoluteSpacing, 2.5).toString()",
    ],
    # These depend on the machine, or change what later calls give.
    skip=r"colorNames|ubstitut|initialize|cleanup|cacheStatistics|\.key\(|cacheKey|defaultFamily",
)
