"""How high is a dock widget's title bar under a style sheet, and where is its close button?"""
from probe import application, box, record
from qt import QtCore, QtWidgets
from questions import PICTURE

app = application()
ICONS = "QDockWidget{titlebar-close-icon:url(@);titlebar-normal-icon:url(@)}"
SHEETS = ["", ICONS, "QDockWidget{titlebar-close-icon:none;titlebar-normal-icon:none}", "*::title{padding:6}",
          *(f"{ICONS}*::close-button{{{each}}}" for each in ("icon-size:8px", "padding:3", "margin:3", "top:2"))]


def case(style, sheet):
    app.setStyle(style)
    main, dock, content = QtWidgets.QMainWindow(), QtWidgets.QDockWidget("Title"), QtWidgets.QWidget()
    dock.setStyleSheet(sheet.replace("@", str(PICTURE)))
    dock.setWidget(content)
    main.addDockWidget(QtCore.Qt.DockWidgetArea.LeftDockWidgetArea, dock)
    main.resize(200, 80)
    main.show()
    button = dock.findChild(QtWidgets.QAbstractButton, "qt_dockwidget_closebutton")
    return {"style": style, "sheet": sheet, "height": content.y(), "button": box(button.geometry())}


record([case(style, sheet) for style in ("Fusion", "Windows") for sheet in SHEETS])
