"""What every probe needs: a running Qt, and a place for its answers."""
import json
import sys
from pathlib import Path

from qt import QtCore, QtGui, QtWidgets

Qt, QFont, QApplication = QtCore.Qt, QtGui.QFont, QtWidgets.QApplication


def application(style="Fusion"):
    """Qt with the font of our own tests (DejaVu Sans 9 pt, unhinted) and no animation."""
    app = QApplication(["probe", "-style", style])
    font = QFont("DejaVu Sans", 9)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    app.setFont(font)
    app.setEffectEnabled(Qt.UIEffect.UI_General, False)
    return app


def box(rect):
    return [rect.x(), rect.y(), rect.width(), rect.height()]


def pair(size):
    return [size.width(), size.height()]


def record(answers):
    """Writes a list or a dict to NAME.json beside the running probe NAME.py, one entry to a line."""
    def compact(value):
        return json.dumps(value, separators=(",", ":"), ensure_ascii=False)

    if isinstance(answers, dict):
        ends, lines = "{}", [f"{compact(key)}:{compact(value)}" for key, value in answers.items()]
    else:
        ends, lines = "[]", [compact(value) for value in answers]
    text = ends[0] + "\n" + ",\n".join(lines) + "\n" + ends[1] + "\n"
    Path(sys.argv[0]).with_suffix(".json").write_text(text, encoding="utf-8")
