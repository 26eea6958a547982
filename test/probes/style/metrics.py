"""Every pixel metric and style hint of the common, Fusion and Windows styles, asked without an option."""
from probe import application, record
from PyQt6.QtWidgets import QCommonStyle, QStyle, QStyleFactory

app = application()
styles = [QCommonStyle(), QStyleFactory.create("Fusion"), QStyleFactory.create("Windows")]
record({
    **{name: [style.pixelMetric(metric) for style in styles] for name, metric in QStyle.PixelMetric.__members__.items()},
    **{name: [style.styleHint(hint) for style in styles] for name, hint in QStyle.StyleHint.__members__.items()},
})
