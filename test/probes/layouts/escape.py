"""Which button of a message box does Escape press, for each set of buttons?"""
from itertools import combinations

from PyQt6.QtCore import Qt
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QMessageBox

from probe import application, record

app = application()
Button = QMessageBox.StandardButton
BUTTONS = [Button.Ok, Button.Yes, Button.No, Button.NoToAll, Button.Abort, Button.Close, Button.Cancel, Button.Help]


def escape(buttons):
    message = QMessageBox()
    for button in buttons:
        message.addButton(button)
    message.show()
    QTest.keyClick(message, Qt.Key.Key_Escape)
    QTest.qWait(150 if message.isVisible() else 0)  # Escape holds the button down for a moment.
    return [sum(button.value for button in buttons), message.standardButton(message.clickedButton()).value]


record([escape(buttons) for count in range(1, 5) for buttons in combinations(BUTTONS, count)])
