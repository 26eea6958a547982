"""The colours of Fusion's progress bar, and of the classic label's shadow."""
from colors import USUAL, drawing, fit_colors, veil
from probe import Qt, application

app = application()
bar = drawing("Fusion", "CE_ProgressBar", "ProgressBar", (80, 60), "Enabled Horizontal", maximum=100, progress=50)
label = drawing("Windows", "CE_ProgressBarLabel", "ProgressBar", (30, 20), "Enabled Horizontal", maximum=100,
                progress=80, text="\u2588", textAlignment=Qt.AlignmentFlag.AlignCenter)
# The shadow is alone in the last row that has ink.
row = max(y for y in range(20) if label(15, y)(USUAL).alpha() > 99)
fit_colors({
    "BAR_TOP": bar(20, 2),
    "BAR_BOTTOM": bar(20, -3),
    "BAR_EDGE": bar(39, 30),
    "BAR_SHADOW": veil(bar(40, 30), bar(60, 30)),
    "BAR_GLEAM": veil(bar(1, 30), bar(20, 30)),
    "LABEL_SHADOW": label(15, row),
})
