"""What geometry does Qt give random nested boxes, grids and forms? layout_cases.py describes the format.

With no arguments it records 110 layouts. With COUNT and SEED it prints fresh ones instead.
"""
import json
import random
import sys

from layout_cases import GRID_SETTERS, LAYOUTS, UNLIMITED, ask
from probe import record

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


def random_size(least, hint):
    return [max(40, random.randint(int(low * pick([.8, 1, 1])), low + int(high * pick([1, 1.5, 3]))))
            for low, high in zip(least, hint)]


def cases(count, seed):
    random.seed(seed)
    return [ask(random_layout(0), random_size) for _ in range(count)]


if sys.argv[1:]:
    print(json.dumps(cases(*map(int, sys.argv[1:]))))
else:
    record(cases(110, 1))
