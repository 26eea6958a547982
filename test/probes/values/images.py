"""Every overload of images, pixmaps and icons, and the bytes of each image format."""
from overloads import SCOPE, record_overloads

FORMATS = "RGB32 ARGB32 ARGB32_Premultiplied RGB888 RGBX8888 RGBA8888 RGBA8888_Premultiplied Alpha8 Grayscale8 BGR888"
SCOPE["bytesOf"] = lambda image: list(image.constBits().asstring(image.depth() // 8))

record_overloads(
    "QImage QPixmap QIcon",
    extra=[
        *(call for name in FORMATS.split() for blank in [f"QImage(5, 8, QImage.Format_{name})"] for call in (
            f"{blank}.bytesPerLine()",
            f"bytesOf(filled({blank}, QColor(60, 110, 165, {255 if name == 'Grayscale8' else 204})))",
            f"filled({blank}, 0xff102030).pixel(0, 0)",
            f"filled({blank}, Qt.red).pixelColor(0, 0)",
            f"image.convertToFormat(QImage.Format_{name}).pixelColor(0, 0).rgba()",
        )),
        *(f"image.scaled({size}).pixel({at})" for size, at in (("48, 44", "7, 15"), ("48, 44", "8, 15"), ("12, 11", "1, 3"), ("8, 22", "1, 7"))),
        "image.scaled(12, 11, Qt.IgnoreAspectRatio, Qt.SmoothTransformation).pixelColor(1, 3)",
        "image.copy(-3, -7, 9, 9)", "image.mirrored(True, True).pixel(20, 14)", "pixmap.scaled(0, 5)", "pixmap.scaled(1, 1, Qt.KeepAspectRatio)",
        "icon.pixmap(16, 8)", "icon.pixmap(QSize(8, 8), 2.0, QIcon.Normal, QIcon.Off)", "QIcon(pixmap2).pixmap(20)",
    ],
    # Files, paths and identities.
    skip=r"save|load|[cC]acheKey|[sS]earchPaths|[tT]hemeName|addFile|^Q\w+\('|[sS]canLine|[bB]its\(|fromData|setColor\(|\.color\(|pixelIndex",
)
