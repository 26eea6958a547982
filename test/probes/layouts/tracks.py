"""How do tracks share a length, what limits a track that several items share, and how is a span divided?"""
from itertools import product

from layout_cases import UNLIMITED, ask, widget
from probe import record


def wide(least, hint, most=UNLIMITED, policy=5, **more):
    limit = dict(mx=[most, UNLIMITED]) if most < UNLIMITED else {}
    return widget([hint, 5], [least, 5], [policy, 5], **limit, **more)


def shared_length():
    rows = [[wide(10, 40), wide(50, 120), wide(30, 30)], [wide(10, 40, s=1), wide(50, 120, s=3), wide(30, 60)],
            [wide(10, 40, 90, 7), wide(50, 120), wide(30, 60, 70)], [wide(10, 40, 50), wide(20, 60, 70)]]
    return [ask(dict(kind='h', gap=[6, 6], items=items), [width, 40])
            for items, width in product(rows, [60, 120, 190, 260, 500])]


def shared_track():
    kinds = [lambda most: wide(5, 5, most), lambda most: wide(5, 5, most, 7),
             lambda most: dict(spacer=[most, 5], pol=[4, 1]), lambda most: wide(5, 5, most, hidden=True)]
    return [ask(dict(kind=kind, gap=[0, 0], items=[dict(first(a), at=[0, 0, 1, 1]), dict(second(b), at=[0, 1, 1, 1])]),
                [400, 40])
            for kind, first, second, (a, b) in product(['v', 'grid'], kinds, kinds, [(100, 200), (200, 100)])]


def spans():
    columns = [[wide(10, 20), wide(30, 50)], [wide(10, 100), wide(30, 50)], [wide(10, 20, policy=7), wide(30, 50)],
               [wide(10, 20, 20), wide(30, 50)], [wide(10, 20, 20), wide(30, 50, 50)],
               [wide(10, 20, 70), wide(30, 50, 90)], [wide(10, 20, 20)], []]
    return [ask(dict(kind='grid', gap=[6, 6], **settings,
                     items=[*(dict(item, at=[at, 0, 1, 1]) for at, item in enumerate(items)),
                            wide(120, 240, at=[0, 1, 2, 1])]), [width, 40])
            for items, settings, width in product(columns, [{}, dict(cs=[1, 3]), dict(cm=[30, 0])], [120, 240])]


record(shared_length() + shared_track() + spans())
