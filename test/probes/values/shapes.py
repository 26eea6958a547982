"""Every overload of transforms, paths, polygons and regions."""
from overloads import record_overloads

record_overloads(
    "QTransform QPainterPath QPolygon QPolygonF QRegion",
    extra=[
        *(f"{transform}.{call}" for transform in ("turned", "grown") for call in ("mapRect(QRect(1, 2, 11, 22))", "map(region2).boundingRect()")),
        *(f"path.{method}(QRectF({box}))" for method in ("contains", "intersects")
          for box in ("15, 10, 8, 6", "2, 1, 3, 3", "0, 0, 50, 50", "30, 10, 20, 5")),
        "polygon.containsPoint(QPoint(10, 20), Qt.OddEvenFill)", "polygonF.containsPoint(QPointF(30, 35), Qt.WindingFill)",
        "region.contains(QPoint(9, 7))", "region.contains(QRect(0, 0, 6, 5))",
    ],
    skip=r"\.(data|capacity|elementAt|setElementPositionAt|putPoints)\(",
)
