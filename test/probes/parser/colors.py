"""Which colour does a style sheet's rgb(), hsv() or hsl() give, with numbers, fractions and percentages?"""
from PyQt6.QtGui import QColor, QPalette
from PyQt6.QtWidgets import QLabel

from probe import application, record

app = application()
AMOUNTS = "0 0.004 0.1 0.3 0.5 0.999 1 1.0 1.4 1.5 2 99.5 127 254.6 255 0% 0.2% 0.5% 1% 10% 30% 33.3% 50% 70% 90% 100%".split()
FORMS = ["rgb(?, 20, 30)", "rgba(10, 20, 30, ?)", "hsv(?, 255, 255)", "hsv(120, ?, 200)", "hsva(120, 255, 200, ?)", "hsl(?, 255, 128)", "hsl(200, 100, ?)"]


def color(text):
    label = QLabel()
    label.setStyleSheet(f"color: {text}")
    label.ensurePolished()
    return label.palette().color(QPalette.ColorRole.WindowText).name(QColor.NameFormat.HexArgb)


record({"amounts": AMOUNTS} | {form: [color(form.replace("?", amount)) for amount in AMOUNTS] for form in FORMS})
