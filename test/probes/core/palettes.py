"""Which colours does QPalette(button) or QPalette(button, window) hold?

For each role it prints the recipes that explain the whole sweep to within one level of a channel.
"""
import itertools
import random

from PyQt6.QtGui import QColor, QPalette

from probe import application, record

app = application()
Role, Group = QPalette.ColorRole, QPalette.ColorGroup
ROLES = [Role(number) for number in range(21)]
random.seed(1)
colors = [QColor(grey, grey, grey) for grey in (0, 127, 128, 129, 255)] + [QColor(0, 0, 128), QColor(0, 0, 129)]
colors += [QColor(*random.choices(range(top), k=3)) for top in (128, 256) for _ in range(8)]
sweeps = {"button": [[color] for color in colors], "both": [[random.choice(colors), color] for color in colors]}


def channels(color):
    return color.getRgb()[:3]


def recipes(group):
    of = lambda role: lambda palette: palette.color(group, role)
    button = of(Role.Button)
    for factor in range(100, 301):
        yield f"button * {factor}%", lambda palette: channels(button(palette).lighter(factor))
        yield f"button / {factor}%", lambda palette: channels(button(palette).darker(factor))
    for a, b in itertools.combinations([Role.Button, Role.Light, Role.Dark, Role.Base, Role.Window], 2):
        yield f"mean of {a.name} and {b.name}", lambda palette: [
            (x + y) // 2 for x, y in zip(channels(of(a)(palette)), channels(of(b)(palette)))]


for (kind, sweep), group, role in itertools.product(sweeps.items(), [Group.Active, Group.Disabled], ROLES):
    palettes = [QPalette(*given) for given in sweep]
    seen = {palette.color(group, role).name(QColor.NameFormat.HexArgb) for palette in palettes}
    fits = sorted(seen) if len(seen) < 3 else [
        name for name, recipe in recipes(group)
        if all(abs(x - y) <= 1 for each in palettes for x, y in zip(recipe(each), channels(each.color(group, role))))]
    print(kind, group.name, role.name, fits)

record([
    [[color.name() for color in given]] + [
        " ".join(QPalette(*given).color(group, role).name(QColor.NameFormat.HexArgb)[1:] for role in ROLES)
        for group in (Group.Active, Group.Disabled, Group.Inactive)]
    for sweep in sweeps.values() for given in sweep
])
