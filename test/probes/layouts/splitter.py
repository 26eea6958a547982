"""What sizes does a splitter give its panes, and where does a handle rest for each place that it is dragged to?"""
from PyQt6.QtWidgets import QSplitter

from layout_cases import UNLIMITED, Probe, widget, window
from probe import record

HANDLE = 4


def pane(hint=60, least=20, policy=5, stretch=0, floor=0, most=UNLIMITED):
    return widget([hint, 10], [least, 10], [policy, 5], st=[stretch, 0], mn=[floor, 0], mx=[most, UNLIMITED])


def build(panes, sizes, collapsible, length):
    splitter = QSplitter(window)
    splitter.setHandleWidth(HANDLE)
    splitter.setChildrenCollapsible(collapsible)
    for each in panes:
        splitter.addWidget(Probe(splitter, each))
    splitter.resize(length + HANDLE * (len(panes) - 1), 50)
    if sizes:
        splitter.setSizes(sizes)
    splitter.show()
    return splitter


def shares(panes, sizes=None, collapsible=True):
    return dict(panes=panes, sizes=sizes, collapsible=collapsible,
                shares={length: build(panes, sizes, collapsible, length).sizes() for length in (120, 200, 400, 800)})


def drags(panes, sizes, collapsible=True):
    """For each handle, runs of [first place, where it rests]; null where it follows the pointer."""
    splitter, handles = build(panes, sizes, collapsible, 400), []
    for index in range(1, len(panes)):
        offset, runs = HANDLE * (index - 1), []
        for place in range(-5, 406):
            rest = splitter.closestLegalPosition(place + offset, index) - offset
            rest = None if rest == place else rest
            if not runs or runs[-1][1] != rest:
                runs.append([place, rest])
        handles.append(runs)
    return dict(panes=panes, sizes=sizes, collapsible=collapsible, handles=handles)


FIRSTS = [pane(50), pane(50, stretch=1), pane(50, stretch=2), pane(50, policy=7), pane(50, policy=0),
          pane(50, policy=13), pane(-1), pane(0, 0), pane(10), pane(50, floor=90), pane(100, most=70)]
record([shares([first, second]) for first in FIRSTS for second in (pane(150), pane(150, stretch=1))]
       + [shares([pane(50, stretch=stretch), pane(150), pane(50, stretch=last)], sizes, collapsible)
          for stretch, last in ((0, 0), (1, 0), (1, 3))
          for sizes, collapsible in (([100, 300, 50], True), ([1, 3, 60], True), ([0, 100, 50], True),
                                     ([0, 100, 50], False), ([0, 0, 0], True))]
       + [drags([pane(floor=least)] * 2, [200, 200]) for least in (2, 10, 39, 40, 41, 60, 79, 80, 81, 82, 100, 151)]
       + [drags([pane(), pane(most=most)], [200, 200]) for most in (300, 390, 400)]
       + [drags(panes, sizes, collapsible) for collapsible in (True, False)
          for panes, sizes in (([pane(most=150), pane(), pane()], [100, 150, 150]),
                               ([pane(), pane(most=200), pane(most=160)], [100, 150, 150]))]
       + [drags([pane()] * 3, sizes) for sizes in ([0, 200, 200], [200, 0, 200])])
