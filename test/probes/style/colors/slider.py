"""The colours of Fusion's slider."""
from colors import drawing, fit_colors
from probe import Qt, application

app = application()
# The groove has its lines in rows 5 and 9, and the handle spans 20 to 34.
slider = drawing("Fusion", "CC_Slider", "Slider", (55, 15), "Enabled Horizontal", maximum=100, sliderPosition=50,
                 orientation=Qt.Orientation.Horizontal)
fit_colors({
    "GROOVE_TOP": slider(45, 6),
    "GROOVE_BOTTOM": slider(45, 8),
    "FILLED_TOP": slider(10, 6),
    "FILLED_MIDDLE": slider(10, 7),
    "FILLED_BOTTOM": slider(10, 8),
    "HANDLE_TOP": slider(27, 3),
    "HANDLE_BOTTOM": slider(27, 11),
})
