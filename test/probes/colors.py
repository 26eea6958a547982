"""Turns colours that a style draws into recipes over the palette, by a sweep over palettes and a fit.

A sample is a function from the colours of a palette (see `palette_of`) to the QColor that Qt draws under it.
`fit_colors` finds the roles that a sample follows, fits the simplest recipe of src/style/look/recipe.ts that
explains it, and writes the recipes to src/style/looks/colors/NAME.ts, where NAME.py is the running probe.
"""
import json
import random
import sys
from functools import cache
from pathlib import Path

import numpy as np
from probe import record
from qt import QtCore, QtGui, QtWidgets
from scipy.optimize import least_squares
from spy import ask, new_option

QColor, QPalette = QtGui.QColor, QtGui.QPalette
HOME = Path(__file__).parent
ROLES = ("Window WindowText Base AlternateBase Text Button ButtonText BrightText Light Midlight Mid Dark Shadow "
         "Highlight HighlightedText ToolTipBase ToolTipText").split()
USUAL = ("#efefef #000000 #ffffff #f7f7f7 #000000 #efefef #000000 #ffffff #ffffff #cacaca #b8b8b8 #9f9f9f #767676 "
         "#308cc6 #ffffff #ffffdc #000000").split()
SWEPT, RECORDED = 60, 16
# The usual palette counts as much as this many others, since most people see nothing else.
USUAL_WEIGHT = 4
# A recipe is good enough when no channel is further off than this, out of 255.
GOOD_ENOUGH = 3


def some_color(dice):
    """Grey, muted or vivid, and from black to white, as the colours of real themes are."""
    saturation = dice.choice([0, 0, dice.uniform(0, 0.3), dice.uniform(0, 0.9)])
    return QColor.fromHsvF(dice.random(), saturation, min(1, max(0, dice.uniform(-0.05, 1.1)))).name()


PALETTES = [USUAL] + [[some_color(dice) for _ in ROLES] for dice in map(random.Random, range(1, SWEPT))]


def palette_of(names):
    palette = QPalette()
    for role, name in zip(ROLES, names):
        palette.setColor(getattr(QPalette.ColorRole, role), QColor(name))
    return palette


def drawing(style, element, option="", size=(60, 24), state="Enabled Active", widget=None, **fields):
    """`drawing(...)(x, y)` samples that pixel of an element, drawn on nothing so that its alpha is its own."""
    made = QtWidgets.QStyleFactory.create(style)

    @cache
    def picture(names):
        given = new_option(option, QtCore.QRect(0, 0, *size), state, fields)
        given.palette = palette_of(names)
        QtGui.QPixmapCache.clear()
        return ask(made, element, given, widget)

    return lambda x, y: lambda names: picture(tuple(names)).pixelColor(x % size[0], y % size[1])


def veil(over, under):
    """A sample of the white or black that, laid on the pixel `under`, gives the pixel `over`."""
    shares = []
    for names in PALETTES:
        top, bottom = (np.mean(sample(names).getRgb()[:3]) for sample in (over, under))
        if 40 < bottom < 215:
            shares.append((top - bottom) / (255 - bottom if top > bottom else bottom))
    share = float(np.median(shares))
    return lambda _: QColor(*[255 * (share > 0)] * 3, round(255 * abs(share)))


def channels(names):
    return np.array([QColor(name).getRgb()[:3] for name in names], float)


def shade(source, light=1, saturation=1, lightness=None):
    """What `shade` in recipe.ts does, for many colours at once."""
    high, low = source.max(1, keepdims=True), source.min(1, keepdims=True)
    if np.size(light) > 1:
        light = np.interp(source @ [0.3, 0.59, 0.11], np.linspace(0, 255, len(light)), light)[:, None]
    value = high * light
    vividness = np.clip((high - low) / np.maximum(high, 1) - np.maximum(0, value / 255 - 1), 0, 1) * saturation
    depth = (high - source) / np.maximum(high - low, 1)
    if lightness is not None:
        return lightness + vividness * min(lightness, 255 - lightness) * (1 - 2 * depth)
    return np.minimum(value, 255) * (1 - vividness * depth)


def colors_of(recipe, palettes):
    def source(name):
        return channels([names[ROLES.index(name)] if name in ROLES else name for names in palettes])

    settings = {key: recipe[key] for key in ("light", "saturation", "lightness") if key in recipe}
    own = shade(source(recipe["from"]), **settings)
    return own + (colors_of(recipe["toward"], palettes) - own) * recipe["share"] if "toward" in recipe else own


def value_of(role, names):
    return QColor(names[ROLES.index(role)]).value()


def candidates(roles):
    """Recipes whose numbers are first guesses, the simplest first."""
    curve = [1.0] * 5
    shapes = [{}, {"light": 1.0}, {"light": 1.0, "saturation": 0.9}, {"lightness": 150.0},
              {"light": curve, "saturation": 0.9}]
    for role in roles[:1]:
        yield from ({"from": role, **shape} for shape in shapes)
    for shape in (shapes[0], shapes[1], shapes[4]):
        for role in roles[:2]:
            others = [{"from": other, **more} for other in roles[:3] if other != role for more in shapes[:2]]
            for toward in [*others, {"from": "#ffffff"}]:
                yield {"from": role, **shape, "toward": toward, "share": 0.3}


def numbers_in(value):
    inner = value.values() if isinstance(value, dict) else value if isinstance(value, list) else None
    return [value] * isinstance(value, float) if inner is None else [n for each in inner for n in numbers_in(each)]


def with_numbers(value, numbers):
    if isinstance(value, dict):
        return {key: with_numbers(each, numbers) for key, each in value.items()}
    if isinstance(value, list):
        return [with_numbers(each, numbers) for each in value]
    return next(numbers) if isinstance(value, float) else value


def roles_of(sample):
    """The roles that change a sample, the one that changes it most first."""
    grey = ["#707070"] * len(ROLES)
    effects = {}
    for at, role in enumerate(ROLES):
        changed = sample([*grey[:at], "#a8a8a8", *grey[at + 1:]])
        effects[role] = max(abs(a - b) for a, b in zip(changed.getRgb()[:3], sample(grey).getRgb()))
    return sorted((role for role in ROLES if effects[role] > 2), key=lambda role: -effects[role])


def fit(sample, palettes):
    """The recipe, and by how much it misses under each palette."""
    measured = np.array([sample(names).getRgb() for names in palettes], float)
    alpha = np.median(measured[:, 3]) / 255
    weights = np.array([USUAL_WEIGHT if names is USUAL else 1 for names in palettes])[:, None]

    def misses(recipe):
        return (colors_of(recipe, palettes) - measured[:, :3]) * alpha

    def cost(recipe):
        return np.sqrt(np.mean((misses(recipe) * weights) ** 2))

    best = {"from": QColor(*np.median(measured[:, :3], 0).astype(int).tolist()).name()}
    for recipe in candidates(roles_of(sample)):
        if np.abs(misses(best)).max() <= GOOD_ENOUGH:
            break
        if guess := numbers_in(recipe):
            found = least_squares(lambda x: (misses(with_numbers(recipe, iter(x))) * weights).ravel(), guess,
                                  x_scale=guess, diff_step=0.01, max_nfev=20).x
            recipe = with_numbers(recipe, (round(float(x), 3 if abs(x) < 10 else None) for x in found))
        # A longer recipe must earn its length.
        if cost(recipe) < 0.85 * cost(best):
            best = recipe
    return best | ({"alpha": round(alpha, 2)} if alpha < 1 else {}), np.abs(misses(best)).max(1)


def fit_with_step(sample, palettes):
    """As `fit`, but with a second recipe if the colour jumps where a role passes some brightness."""
    whole = fit(sample, palettes)
    for role in roles_of(sample)[:2] if whole[1].max() > 5 * GOOD_ENOUGH else []:
        at = ROLES.index(role)
        ramp = np.array([sample([*USUAL[:at], QColor(v, v, v).name(), *USUAL[at + 1:]]).getRgb() for v in range(256)])
        jumps = np.abs(np.diff(ramp, axis=0)).max(1)
        level = int(np.flatnonzero(jumps > 4 * GOOD_ENOUGH)[0]) if jumps.max() > 4 * GOOD_ENOUGH else None
        # A colour may also change its course without a jump, which then shows only in vivid ones.
        for level in [level] if level is not None else range(120, 240, 20):
            sides = [[names for names in palettes if (value_of(role, names) > level) == is_above] for is_above in (0, 1)]
            if min(map(len, sides)) < 6:
                continue
            (below, errors), (above, more) = (fit(sample, side) for side in sides)
            errors = np.concatenate([errors, more])
            if errors.mean() < 0.6 * whole[1].mean() and errors.max() < 0.4 * whole[1].max():
                whole = below | {"past": [role, level, above]}, errors
    return whole


def source_of(value):
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{key}: {source_of(each)}" for key, each in value.items()) + " }"
    return "[" + ", ".join(map(source_of, value)) + "]" if isinstance(value, list) else json.dumps(value).replace('"', "'")


def fit_colors(samples):
    """`samples` maps a constant's name to a sample, or to (sample, test) to fit it where `test(palette)` holds."""
    name = Path(sys.argv[0]).stem
    lines, recording = [], {}
    for constant, sample in samples.items():
        sample, holds = sample if isinstance(sample, tuple) else (sample, lambda _: True)
        palettes = [names for names in PALETTES if holds(palette_of(names))]
        recipe, errors = fit_with_step(sample, palettes)
        translucent = sample([f"#80{name[1:]}" for name in palettes[0]])
        if recipe["from"] in ROLES and translucent.alpha() == sample(palettes[0]).alpha():
            recipe["ignoresAlpha"] = True
        worst = int(np.ceil(errors.max()))
        print(f"{constant}: {source_of(recipe)}, off by {errors.mean():.1f} on average and {worst} at most")
        lines.append(f"export const {constant}: Recipe = {source_of(recipe)}; // {errors.mean():.1f}, {worst}\n")
        colors = [sample(names).name()[1:] if names in palettes else "" for names in PALETTES[:RECORDED]]
        recording[constant] = [worst, " ".join(colors)]
    record(recording)
    recorded = [dict(zip(ROLES, names)) for names in PALETTES[:RECORDED]]
    (HOME / "palettes.json").write_text("[\n" + ",\n".join(map(json.dumps, recorded)) + "\n]\n")
    (HOME / f"../../src/style/looks/colors/{name}.ts").write_text(
        f"// Fitted to Qt's pixels under {SWEPT} palettes by test/probes/style/colors/{name}.py, which writes this file.\n"
        "// After each recipe: its mean and its greatest error, out of 255.\n"
        "import type { Recipe } from '../../look/recipe';\n\n" + "".join(lines)
    )
