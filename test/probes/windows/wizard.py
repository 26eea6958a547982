"""Which buttons a QWizard shows and enables under each option, and where it puts a page's contents."""
from probe import QtCore, QtWidgets, application, record

app = application()
Wizard = QtWidgets.QWizard


def wizard(options=0, style=0, title="Title", sub_title=""):
    made = Wizard()
    made.setWizardStyle(Wizard.WizardStyle(style))
    made.setOptions(Wizard.WizardOption(options))
    for _ in range(4):
        page = QtWidgets.QWizardPage()
        page.setTitle(title)
        page.setSubTitle(sub_title)
        QtWidgets.QVBoxLayout(page).addWidget(QtWidgets.QLineEdit())
        made.addPage(page)
    made.page(1).setCommitPage(True)
    made.page(2).setFinalPage(True)
    made.show()
    return made


def buttons(options):
    """For each page, from left to right: the button's number, and a minus if it is disabled."""
    made, pages = wizard(options), []
    for _ in range(4):
        app.processEvents()
        shown = [(made.button(Wizard.WizardButton(which)), which) for which in range(9)]
        shown = sorted((each for each in shown if each[0].isVisible()), key=lambda each: each[0].x())
        pages.append(" ".join(f"{which}{'' if button.isEnabled() else '-'}" for button, which in shown))
        made.next()
    return [options, pages]


def places(style, title, sub_title):
    made = wizard(0, style, title, sub_title)
    app.processEvents()
    parts = [made.currentPage().findChild(QtWidgets.QLineEdit), made.button(Wizard.WizardButton.CancelButton)]
    boxes = [[(at := part.mapTo(made, QtCore.QPoint())).x(), at.y(), part.width(), part.height()] for part in parts]
    return {"wizardStyle": style, "title": title, "subTitle": sub_title, "boxes": boxes}


record({
    "buttons": [buttons(options) for options in [0, 0x1800, 0xE400] + [1 << bit for bit in range(4, 17)]],
    "places": [places(style, *titles) for style in (0, 1) for titles in (("", ""), ("Title", ""), ("Title", "Sub"))],
})
