"""Which sizes does a layout allow one widget, for each policy, hint and limit, and where does it align an item?

The numbers all differ, so each answer shows which input it came from.
"""
from itertools import product

from PyQt6.QtCore import QRect, Qt
from PyQt6.QtWidgets import QWidgetItem

from layout_cases import UNLIMITED, Probe, ask, widget, window
from probe import record

POLICIES = [0, 1, 3, 4, 5, 7, 13]
HINTS = [(60, 20), (20, 60), (-1, 20), (60, -1), (-1, -1)]
LIMITS = [(0, UNLIMITED), (10, UNLIMITED), (90, UNLIMITED), (0, 10), (0, 40), (0, 90), (30, 50)]


def sizes(*inputs):
    """The inputs, then the minimum, the hint, the maximum and the width when aligned."""
    probe = Probe(window, {key: [value] * 2 for key, value in zip(['pol', 'hint', 'mh', 'mn', 'mx'], inputs)})
    item = QWidgetItem(probe)
    answers = [size.width() for size in (item.minimumSize(), item.sizeHint(), item.maximumSize())]
    item.setAlignment(Qt.AlignmentFlag.AlignLeft)
    item.setGeometry(QRect(0, 0, 300, 300))
    return [*inputs, *answers, probe.width()]


def aligned(policy, alignment, area, is_nested):
    item = widget(pol=[policy] * 2, **(dict(area=area) if area else {}))
    item = dict(kind='h', gap=[0, 0], items=[item]) if is_nested else item
    return ask(dict(kind='grid', gap=[0, 0], items=[dict(item, al=alignment, at=[0, 0, 1, 1])]), [301, 201])


record(dict(
    ranges=[sizes(policy, *hints, *limits) for policy, hints, limits in product(POLICIES, HINTS, LIMITS)],
    cases=[aligned(*each) for each in product([0, 5, 7], [1, 2, 8, 32, 64, 132], [0, 1000, 8000], [False, True])]))
