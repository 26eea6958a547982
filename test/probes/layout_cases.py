"""Builds a described layout in Qt and reads its geometry, for the probes in layouts/.

Pairs are [horizontal, vertical]. A widget has `hint`, `mh` (minimum hint), `pol` (policies), `mn` and
`mx` (limits), `st` (stretch) and `area` (height for width). An item has `s` (stretch), `al` (alignment)
and `at` (column, row and their spans). A layout has `gap`, `mar` (margins), `cs`, `rs`, `cm` and `rm`
(stretch and minimum of columns and rows), and `grow`, `wrap`, `la` and `fa` (a form's settings).
"""
from PyQt6 import sip
from PyQt6.QtCore import QSize, Qt, qInstallMessageHandler
from PyQt6.QtWidgets import QFormLayout, QGridLayout, QHBoxLayout, QSizePolicy, QSpacerItem, QVBoxLayout, QWidget

from probe import application, box, pair

UNLIMITED = 16777215
LAYOUTS = {'h': QHBoxLayout, 'v': QVBoxLayout, 'grid': QGridLayout, 'form': QFormLayout}
GRID_SETTERS = {'cs': 'setColumnStretch', 'rs': 'setRowStretch',
                'cm': 'setColumnMinimumWidth', 'rm': 'setRowMinimumHeight'}

qInstallMessageHandler(lambda *_: None)
app = application()
window = QWidget()
window.show()


def widget(hint=(60, 60), mh=(20, 20), pol=(5, 5), **more):
    return dict(hint=hint, mh=mh, pol=pol, **more)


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


def ask(description, size):
    """A case with Qt's answers. `size` is a pair, or a function of the layout's minimum and hint."""
    host = QWidget(window)
    layout = build(description, host)
    host.setLayout(layout)
    least, hint, most = map(pair, (layout.minimumSize(), layout.sizeHint(), layout.maximumSize()))
    size = size(least, hint) if callable(size) else size
    host.resize(*size)
    host.show()
    qt = dict(min=least, hint=hint, max=[min(side, 9999) for side in most],
              exp=layout.expandingDirections().value,
              hfw=layout.heightForWidth(size[0]) if layout.hasHeightForWidth() else -1,
              rects=[box(probe.geometry()) for probe in host.findChildren(Probe) if probe.isVisible()])
    sip.delete(host)
    return dict(layout=description, size=size, qt=qt)
