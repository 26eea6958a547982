"""The metrics and hints of the Cleanlooks plug-in of Qt 5, asked without an option, and its standard palette."""
from colors import ROLES
from probe import application, record
from qt import QtGui, QtWidgets
from spy import ask

QPalette = QtGui.QPalette
app = application("Cleanlooks")
style = app.style()
palette = style.standardPalette()
record({
    "constants": {name: ask(style, name, None) for name in dir(QtWidgets.QStyle)
                  if name[:3] in ("PM_", "SH_") and "Custom" not in name},
    **{group: {role: palette.color(getattr(QPalette, group), getattr(QPalette, role)).name() for role in ROLES}
       for group in ("Active", "Inactive", "Disabled")},
})
