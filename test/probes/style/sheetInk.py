"""Under a sheet, where does a view paint an item's check box and text, and in which colours a progress bar its text
and a scroll bar its trough?

A check box is green, and the answer is its box or null, and how far the red text lies from where it is without a sheet.
"""
from collections import Counter

import numpy as np
from probe import Qt, application, record
from qt import QtWidgets

app = application()
ITEMS = ["color:red", "background:white", "border:none", "height:30px;background:white", "padding:2px;background:white"]
INDICATORS = ["", "width:10px;height:8px", "width:12px;height:10px;margin:1px 3px", "width:22px;height:12px;left:2px",
              "width:22px", "height:10px"]
BARS = ["", "color:red", "color:red;selection-color:lime", "selection-color:lime", "color:red;text-align:center"]
SCROLL_BARS = ["border:none", "border:none;background:none", "border:none;margin:3px", "background:transparent"]


def pixels_of(widget):
    image = widget.grab().toImage()
    data = np.frombuffer(image.bits().asstring(image.sizeInBytes()), np.uint32)
    return data.reshape(image.height(), image.width()) & 0xFFFFFF


def item_parts(sheet):
    view = QtWidgets.QListWidget()
    view.setStyleSheet("QListView{color:red;border:none}" + sheet)
    view.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    view.addItem("H")
    view.item(0).setCheckState(Qt.CheckState.Unchecked)
    view.resize(100, 60)
    view.show()
    pixels = pixels_of(view)
    ys, xs = np.nonzero(pixels == 0x00FF00)
    check = [int(each) for each in (xs.min(), ys.min(), np.ptp(xs) + 1, np.ptp(ys) + 1)] if len(xs) else None
    # The last column of red, since a large check box can cover the first.
    text = int(np.nonzero((pixels >> 16 > 200) & (pixels & 255 < 150))[1].max())
    return {"sheet": sheet, "height": view.sizeHintForRow(0), "check": check, "text": text}


def text_color(sheet, value):
    bar = QtWidgets.QProgressBar()
    bar.setStyleSheet(f"QProgressBar{{font-size:30px;{sheet}}}")
    bar.setValue(value)
    bar.resize(300, 50)
    with_text = pixels_of(bar)
    bar.setTextVisible(False)
    color = Counter(with_text[with_text != pixels_of(bar)].tolist()).most_common(1)[0][0]
    return {"sheet": sheet, "value": value, "color": f"#{color:06x}"}


def hides_ground(sheet):
    """Whether the window's colour covers the green behind the middle of a scroll bar."""
    parent = QtWidgets.QFrame()
    parent.setStyleSheet(f"QFrame{{background:lime}}QScrollBar{{{sheet}}}")
    QtWidgets.QScrollBar(parent).resize(14, 200)
    parent.resize(14, 200)
    return {"sheet": sheet, "isFilled": bool(pixels_of(parent)[120, 7] != 0x00FF00)}


plain = item_parts("")["text"]
items = [item_parts(f"::item{{{item}}}::indicator{{background:lime;{check}}}") for item in ITEMS for check in INDICATORS]
record({
    "items": [{**each, "text": each["text"] - plain} for each in items],
    "bars": [text_color(sheet, value) for sheet in BARS for value in (0, 100)],
    "scrollBars": [hides_ground(sheet) for sheet in SCROLL_BARS],
})
