"""In a form: how tall does a label get beside a tall field, where is the form aligned, and when does a row wrap?"""
from itertools import product

from layout_cases import UNLIMITED, ask, widget
from probe import record


def form(rows, size, wrap=0, fa=33, la=1, grow=2):
    items = [dict(item, at=[column, row, 1, 1]) for row, pair in enumerate(rows) for column, item in enumerate(pair)]
    return ask(dict(kind='form', gap=[6, 6], items=items, wrap=wrap, fa=fa, la=la, grow=grow), size)


def label(width, height=10, policy=5):
    return widget([width, height], [5, 5], [5, policy])


def field(least, most=UNLIMITED):
    return widget([least + 30, 20], [least, 20], [5, 0], mx=[most, UNLIMITED])


record([form([[label(30, height, policy), widget([50, 200], pol=[5, 0])]], [300, 300])
        for height, policy in product([8, 10, 15, 21, 40], [0, 5, 7])]
       + [form([[label(30), field(20, 70)], [label(50), field(20, most)]], [401, 200], wrap, fa, la)
          for most, wrap, (fa, la) in product([70, 150, UNLIMITED], [0, 1, 2], [(33, 1), (66, 2), (132, 4)])]
       + [form([[label(30), field(90)], [label(80), field(40)], [label(120), field(20)]], [width, 200], wrap)
          for wrap, width in [*product([1], range(100, 250, 8)), (0, 150), (2, 150)]])
