"""Every overload of points, sizes, rectangles, margins and lines, and how fractions are rounded."""
from overloads import record_overloads

record_overloads(
    "QPoint QPointF QSize QSizeF QRect QRectF QMargins QMarginsF QLine QLineF",
    extra=[
        *(f"QRectF({x / 10}, {-x / 10}, {width / 10}, {width / 10}).toRect()"
          for x in (2, 4, 5, 6, 8) for width in (12, 13, 14, 16, 17, 18)),
        *(f"{shape}(0, 0, 10, 10).contains({x}, 5)" for shape in ("QRect", "QRectF") for x in (-1, 0, 9, 10, 11)),
        *(f"QRect(0, 0, 10, 10).contains({x}, 5, True)" for x in (0, 1, 8, 9)),
        *(f"{shape}(0, 0, 10, 10).{method}({shape}({box}))" for shape in ("QRect", "QRectF")
          for method in ("contains", "intersects", "united") for box in ("10, 0, 5, 5", "0, 0, 10, 10", "20, 3, 0, 4")),
    ],
)
