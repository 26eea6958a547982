"""How QLocale, spin boxes, validators and progress bars write and read numbers and dates in several locales."""
from probe import QtCore, QtGui, QtWidgets, application, record

app = application()
QLocale = QtCore.QLocale
SHORT = QLocale.FormatType.ShortFormat
NUMBERS = [(-1234567.5, "f", 2), (12345.678, "f", 0), (0.5, "f", 3), (12.5, "E", 2), (1234567.5, "G", 6),
           (0.00001234, "G", 3), (12345.678, "g", 6), (0.0001, "g", 6), (100000.0, "g", 6)]
TEXTS = ["1,234", "1.234", "1.5", "1,5", "1,23", "12,345.5", "12.345,5", "12 345", " 7 ", "-1", "+1", "", "-", "1,",
         ",5", "12,34,567", "1,234,567", "x", "1.2.3"]
MOMENT = QtCore.QDateTime(2024, 3, 5, 14, 7, 9)


def ask(name):
    locale = QLocale(name)
    whole, decimal, bar = QtWidgets.QSpinBox(), QtWidgets.QDoubleSpinBox(), QtWidgets.QProgressBar()
    validators = [QtGui.QIntValidator(-10**7, 10**7), QtGui.QDoubleValidator(-1e7, 1e7, 3)]
    for each in [whole, decimal, bar, *validators]:
        each.setLocale(locale)
    for each in (whole, decimal, bar):
        each.setRange(-10**7, 10**7)
    bar.setFormat("%v/%m %p")
    bar.setValue(1234567)
    spins = []
    for shown in (False, True):
        for box in (whole, decimal):
            box.setGroupSeparatorShown(shown)
            box.setValue(-1234567)
            spins.append(box.text())
    decimal.setGroupSeparatorShown(False)
    return {
        "names": [locale.name(), locale.bcp47Name(), locale.textDirection().value, locale.firstDayOfWeek().value],
        "numbers": [locale.toString(*each) for each in NUMBERS],
        "read": [value if ok else None for value, ok in map(locale.toDouble, TEXTS)],
        "formats": [locale.dateFormat(SHORT), locale.timeFormat(SHORT), locale.dateFormat()],
        "date": locale.toString(MOMENT, "dddd d MMMM yyyy HH:mm"),
        "standaloneMonth": locale.standaloneMonthName(3),
        "spins": spins,
        "bar": bar.text(),
        "typed": ["".join(str(each.validate(text, len(text))[0].value) for text in TEXTS)
                  for each in [decimal, *validators]],
    }


record({"numbers": NUMBERS, "texts": TEXTS,
        **{name: ask(name) for name in "C en_US en_GB de_DE fr_FR ru_RU hi_IN ja_JP he_IL ar_EG pt_BR".split()}})
