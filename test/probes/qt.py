"""Qt 6, or Qt 5 for a probe whose name starts with "cleanlooks", since only Qt 5 has that style."""
import sys
from pathlib import Path

if Path(sys.argv[0]).name.startswith("cleanlooks"):
    from PyQt5 import QtCore, QtGui, QtWidgets
else:
    from PyQt6 import QtCore, QtGui, QtWidgets
