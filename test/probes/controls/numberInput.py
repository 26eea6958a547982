"""Which texts do QIntValidator, QDoubleValidator and the spin boxes find invalid (0), intermediate (1) or acceptable (2)?"""
from PyQt6.QtCore import QLocale
from PyQt6.QtGui import QDoubleValidator, QIntValidator
from PyQt6.QtWidgets import QDoubleSpinBox, QSpinBox

from probe import application, record

app = application()
QLocale.setDefault(QLocale.c())
BOUNDS = [-500, -99, -20, -10, -5, 0, 5, 10, 20, 99, 120]
WHOLE = ["", "0", "3", "5", "7", "10", "15", "50", "99", "100", "150", "007", "600", "1000"]
OTHER = [".", "1.", ".5", "1.55", "1.555", "1e", "1e1", "1e-", "1e5", "e", "1.2.3", "a"]
TEXTS = [sign + digits for sign in ("", "+", "-") for digits in WHOLE + OTHER]


def double(bottom, top, notation):
    validator = QDoubleValidator(bottom, top, 2)
    validator.setNotation(notation)
    return validator


def spin(kind, bottom, top):
    box = kind()
    box.setRange(bottom, top)
    return box


KINDS = {
    "int": QIntValidator,
    "standard": lambda *bounds: double(*bounds, QDoubleValidator.Notation.StandardNotation),
    "scientific": lambda *bounds: double(*bounds, QDoubleValidator.Notation.ScientificNotation),
    "spin": lambda *bounds: spin(QSpinBox, *bounds),
    "doubleSpin": lambda *bounds: spin(QDoubleSpinBox, *bounds),
}
answers = {"texts": TEXTS}
for name, create in KINDS.items():
    for at, bottom in enumerate(BOUNDS):
        for top in BOUNDS[at + 1:]:
            judge = create(bottom, top)
            answers[f"{name} {bottom} {top}"] = "".join(str(judge.validate(text, len(text))[0].value) for text in TEXTS)
record(answers)
