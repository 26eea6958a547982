"""How many weaker parts of a selector does it take to equal a stronger one? The later of two equal rules wins."""
from PyQt6.QtGui import QPalette
from PyQt6.QtWidgets import QLabel, QWidget

from probe import application, record

app = application()
chain = [QWidget()]
for _ in range(20):
    chain.append(QWidget(chain[-1]))
label = QLabel(chain[-1], objectName="it")
label.setProperty("p", 1)


def later_wins(earlier, later):
    label.setStyleSheet(f"{earlier} {{ color: red }} {later} {{ color: blue }}")
    label.ensurePolished()
    return label.palette().color(QPalette.ColorRole.WindowText).name() == "#0000ff"


def first_win(strong, weak):
    return next([strong, weak(count), weak(count - 1)] for count in range(2, 21) if later_wins(strong, weak(count)))


# Each is a selector, the shortest one that equals it, and the longest that does not.
record([
    first_win('[p="1"]', lambda count: " ".join(["QWidget"] * count)),
    first_win("#it", lambda count: '[p="1"]' * count),
    first_win("#it", lambda count: "*" + ":enabled" * count),
    first_win("#it", lambda count: ".QLabel" + '[p="1"]' * (count - 1)),
])
