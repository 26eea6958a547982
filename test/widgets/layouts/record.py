"""Prints random layouts with the geometry that real Qt gives them, one JSON object a line.

    QT_QPA_PLATFORM=offscreen python3 record.py COUNT SEED > cases.jsonl
    LAYOUT_CASES=cases.jsonl npx vitest run test/widgets/layouts/engine.test.ts

Pairs are [horizontal, vertical]. A widget has `hint`, `mh` (minimum hint), `pol` (policies), `mn` and
`mx` (limits), `st` (stretch) and `area` (height for width). An item has `s` (stretch), `al` (alignment)
and `at` (column, row and their spans). A layout has `gap`, `mar` (margins), `cs`, `rs`, `cm` and `rm`
(stretch and minimum of columns and rows), and `grow`, `wrap`, `la` and `fa` (a form's settings).
"""
import json
import random
import sys

from PyQt6 import sip
from PyQt6.QtCore import QSize, Qt, qInstallMessageHandler
from PyQt6.QtWidgets import (QApplication, QFormLayout, QGridLayout, QHBoxLayout, QSizePolicy,
                             QSpacerItem, QVBoxLayout, QWidget)

UNLIMITED = 16777215
LAYOUTS = {'h': QHBoxLayout, 'v': QVBoxLayout, 'grid': QGridLayout, 'form': QFormLayout}
GRID_SETTERS = {'cs': 'setColumnStretch', 'rs': 'setRowStretch',
                'cm': 'setColumnMinimumWidth', 'rm': 'setRowMinimumHeight'}
FORM_ROWS = [[(0, 1), (1, 1)]] * 4 + [[(0, 1)], [(1, 1)], [(0, 2)]]
pick = random.choice


def chance(probability):
    return random.random() < probability


def pair(*values):
    return [pick(values), pick(values)]


def random_widget():
    least = pair(5, 10, 20, 50)
    widget = dict(hint=[side + pick([0, 10, 40, 100]) for side in least], mh=least,
                  pol=pair(0, 0, 1, 3, 4, 5, 5, 5, 7, 7, 13))
    extras = [(.1, dict(hint=[-1, -1], mh=[-1, -1])), (.2, dict(mn=pair(0, 15, 60))),
              (.2, dict(mx=pair(UNLIMITED, 60, 90, 200))), (.15, dict(st=pair(0, 1, 2))),
              (.2, dict(area=pick([1000, 4000]))), (.1, dict(hidden=True))]
    for probability, extra in extras:
        if chance(probability):
            widget.update(extra)
    return widget


def random_item(depth, kind):
    if chance(.15):
        return dict(spacer=pair(0, 20, 40), pol=pick([[7, 1], [1, 7], [0, 1], [1, 0], [5, 5], [4, 1]]))
    item = random_layout(depth + 1) if depth < 2 and chance(.2) else random_widget()
    if 'form' not in (kind, item.get('kind')) and chance(.2):
        item['al'] = pick([1, 2, 4, 32, 64, 128, 132, 33, 66])
    return item


def random_layout(depth):
    kind = pick(list(LAYOUTS))
    layout = dict(kind=kind, gap=[pick([0, 6, 6, 10])] * 2, items=[])
    if chance(.5):
        layout['mar'] = pair(0, 3, 9) + pair(0, 3, 9)
    used = set()
    for index in range(random.randint(1, 3 if depth else 5)):
        extras = [dict(s=random.randint(1, 3)) if chance(.25) else {}]
        if kind == 'form':
            extras = [dict(at=[column, index, span, 1]) for column, span in pick(FORM_ROWS)]
        elif kind == 'grid':
            at = pair(0, 1, 2) + [pick([1] * 6 + [2, 3]), pick([1] * 6 + [2])]
            cells = {(at[0] + x, at[1] + y) for x in range(at[2]) for y in range(at[3])}
            extras = [] if cells & used else [dict(at=at)]
            used |= cells
        layout['items'] += [{**random_item(depth, kind), **extra} for extra in extras]
    if kind == 'form':
        layout.update(grow=pick([0, 1, 2, 2]), wrap=pick([0, 0, 1, 2]), la=pick([1, 2, 4]),
                      fa=pick([33, 33, 132, 66]))
    for key in GRID_SETTERS if kind == 'grid' else []:
        if chance(.2):
            layout[key] = pair(0, 1, 2) if key.endswith('s') else pair(0, 30, 80)
    return layout


class Probe(QWidget):
    def __init__(self, parent, item):
        super().__init__(parent)
        self.item = item
        policy = QSizePolicy(*map(QSizePolicy.Policy, item['pol']))
        policy.setHorizontalStretch(item.get('st', [0, 0])[0])
        policy.setVerticalStretch(item.get('st', [0, 0])[1])
        policy.setHeightForWidth('area' in item)
        self.setSizePolicy(policy)
        self.setMinimumSize(*item.get('mn', [0, 0]))
        self.setMaximumSize(*item.get('mx', [UNLIMITED] * 2))
        self.setHidden('hidden' in item)

    def sizeHint(self):
        return QSize(*self.item['hint'])

    def minimumSizeHint(self):
        return QSize(*self.item['mh'])

    def heightForWidth(self, width):
        return self.item['area'] // max(width, 10) + 5 if 'area' in self.item else -1


def build(description, host):
    kind = description['kind']
    layout = LAYOUTS[kind]()
    layout.setSpacing(description['gap'][0])
    layout.setContentsMargins(*description.get('mar', [0] * 4))
    if kind == 'form':
        layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy(description['grow']))
        layout.setRowWrapPolicy(QFormLayout.RowWrapPolicy(description['wrap']))
        layout.setLabelAlignment(Qt.AlignmentFlag(description['la']))
        layout.setFormAlignment(Qt.AlignmentFlag(description['fa']))
    for index, item in enumerate(description['items']):
        if 'spacer' in item:
            child, noun = QSpacerItem(*item['spacer'], *map(QSizePolicy.Policy, item['pol'])), 'Item'
        else:
            child, noun = (build(item, host), 'Layout') if 'kind' in item else (Probe(host, item), 'Widget')
        column, row, columns, rows = item.get('at', [0] * 4)
        if kind == 'form':
            getattr(layout, 'set' + noun)(row, QFormLayout.ItemRole(2 if columns == 2 else column), child)
        elif kind == 'grid':
            getattr(layout, 'add' + noun)(child, row, column, rows, columns)
        else:
            getattr(layout, 'add' + noun)(child)
            layout.setStretch(index, item.get('s', 0))
        if 'al' in item:
            layout.setAlignment(child, Qt.AlignmentFlag(item['al']))
    for key, setter in GRID_SETTERS.items():
        for index, value in enumerate(description.get(key, [])):
            getattr(layout, setter)(index, value)
    return layout


def record(window):
    description, host = random_layout(0), QWidget(window)
    layout = build(description, host)
    host.setLayout(layout)
    least, hint, most = ([size.width(), size.height()]
                         for size in (layout.minimumSize(), layout.sizeHint(), layout.maximumSize()))
    size = [max(40, random.randint(int(low * pick([.8, 1, 1])), low + int(high * pick([1, 1.5, 3]))))
            for low, high in zip(least, hint)]
    host.resize(*size)
    host.show()
    qt = dict(min=least, hint=hint, max=[min(side, 9999) for side in most],
              exp=layout.expandingDirections().value,
              hfw=layout.heightForWidth(size[0]) if layout.hasHeightForWidth() else -1,
              rects=[probe.geometry().getRect() for probe in host.findChildren(Probe) if probe.isVisible()])
    sip.delete(host)
    return dict(layout=description, size=size, qt=qt)


qInstallMessageHandler(lambda *_: None)
app = QApplication([])
app.setStyle('Fusion')
top = QWidget()
top.show()
random.seed(int(sys.argv[2]))
for _ in range(int(sys.argv[1])):
    print(json.dumps(record(top), separators=(',', ':')))
