"""The sizes and rectangles of the Cleanlooks plug-in of Qt 5.

Left out: flat group boxes, whose title the plug-in gives no room, and sizes that follow the font's height.
"""
from probe import application, record
from qt import QtCore, QtWidgets
from questions import SCALE, Dice, case, icon

app = application("Cleanlooks")
dice = Dice(1)
Qt = QtCore.Qt


def asked(widget, option, elements, **fields):
    return case(f"Q{widget}", option, elements, "Cleanlooks", **{
        "size": (dice.randint(80, 140), dice.randint(18, 40)), "contents": (dice.randint(5, 90), dice.randint(5, 30)),
        "direction": dice.direction(), **fields})


def some_range(widget, elements, **fields):
    size, is_across = (dice.randint(80, 140), dice.randint(15, 40)), dice.random() < 0.6
    return asked(widget, "Slider", elements, size=size if is_across else size[::-1], maximum=20, pageStep=5,
                 orientation=Qt.Horizontal if is_across else Qt.Vertical, state="Enabled" + " Horizontal" * is_across,
                 sliderPosition=dice.randint(0, 20), upsideDown=dice.random() < 0.3, direction=Qt.LeftToRight, **fields)


def some_cases():
    frame = dice.random() < 0.7
    picture = dice.choice([{}, {"icon": icon(), "iconSize": QtCore.QSize(*[dice.choice([16, 24])] * 2)}])
    return [
        asked("PushButton", "Button", "CT_PushButton SE_PushButtonContents SE_PushButtonFocusRect",
              text=dice.choice(["", "Text"]), **picture),
        asked("CheckBox", "Button", "CT_CheckBox CT_RadioButton SE_CheckBoxIndicator SE_RadioButtonContents", text="a"),
        asked("LineEdit", "Frame", "CT_LineEdit SE_LineEditContents", lineWidth=2 * frame),
        asked("SpinBox", "SpinBox", "CT_SpinBox SC_SpinBoxUp SC_SpinBoxDown SC_SpinBoxEditField", frame=frame,
              buttonSymbols=dice.choice([0, 0, 2])),
        asked("ComboBox", "ComboBox", "CT_ComboBox SC_ComboBoxArrow SC_ComboBoxEditField SH_ComboBox_Popup",
              frame=frame, editable=dice.random() < 0.5),
        some_range("Slider", "SC_SliderHandle SC_SliderGroove PM_SliderControlThickness PM_SliderTickmarkOffset",
                   tickPosition=dice.randint(0, 3)),
        some_range("ScrollBar", "SC_ScrollBarSlider SC_ScrollBarAddLine SC_ScrollBarSubPage"),
        asked("ProgressBar", "ProgressBar", "SE_ProgressBarContents", state="Enabled Horizontal"),
        asked("GroupBox", "GroupBox", "CT_GroupBox"),
        asked("MenuBar", "MenuItem", "CT_MenuBarItem"),
        asked("DockWidget", "DockWidget", "SE_DockWidgetTitleBarText", closable=frame),
        asked("Widget", "SizeGrip", "CT_SizeGrip"),
    ]


record([each for _ in range(8 * SCALE) for each in some_cases()])
