"""Qt 6, or Qt 5 for a probe whose name starts with "cleanlooks", since only Qt 5 has that style."""
import os
import sys
from pathlib import Path

if Path(sys.argv[0]).name.startswith("cleanlooks"):
    os.environ["QT_FONT_DPI"] = "96"  # Offscreen, Qt 5 would take 100.
    from PyQt5 import QtCore, QtGui, QtWidgets
else:
    from PyQt6 import QtCore, QtGui, QtWidgets
