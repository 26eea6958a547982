"""What does QSize.scaled() give in each mode, for empty, thin and ordinary sizes and targets?"""
import itertools

from PyQt6.QtCore import QSize, Qt

from probe import pair, record

SIZES = [(0, 0), (0, 5), (5, 0), (1, 1), (10, 30), (30, 10), (3, 10), (10, 3), (7, 9), (16, 16), (100, 1), (49, 64), (-1, -1)]
record([
    [size, target, *(pair(QSize(*size).scaled(QSize(*target), mode)) for mode in Qt.AspectRatioMode)]
    for size, target in itertools.product(SIZES, SIZES)
])
