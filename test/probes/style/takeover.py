"""Which properties make a style sheet take an element away from the widget's style?

A proxy style under the sheet notes the requests that still reach it. First each property is tried alone, to
check that those of one group act alike. Then random mixtures of groups are tried on a widget and its parts,
and each mixture that takes an element over is cut down to the groups that matter. Writes the result to
src/style/takeoverTable.ts, and records Qt's answers for fresh mixtures, which the test holds it against.
"""
import json
import random
from functools import cache
from pathlib import Path

from probe import application, record
from spy import Spy
from subjects import SUBJECTS

HERE = Path(__file__).parent
PICTURE = HERE / "tile.png"
# The first declaration stands for its group. In a mixture they are written in this order.
GROUPS = {
    "noFill": ["background: none", "background-clip: padding", "background-repeat: no-repeat"],
    "fill": ["background-color: red", "background: transparent"],
    "gradient": ["background-color: qlineargradient(x2: 1, stop: 0 red, stop: 1 blue)"],
    "tile": ["background-image: url(@)"],
    "image": ["image: url(@)"],
    "noImage": ["image: none"],
    "edge": ["border-color: red", "border-width: 2px", "border-bottom: 1px solid red", "border-left: none"],
    "frame": ["border-style: solid", "border: 1px solid red", "border: none", "border-top: none",
              "border-radius: 2px", "border-bottom-left-radius: 0", "border-image: url(@)"],
    "room": ["margin: 1px", "padding: 0", "padding-left: 2px", "spacing: 2px"],
    "width": ["width: 12px"],
    "height": ["height: 12px"],
    "limit": ["min-width: 12px", "min-height: 12px", "max-width: 90px", "max-height: 90px"],
    "place": ["subcontrol-position: top left", "subcontrol-origin: margin", "left: 1px", "position: absolute",
              "text-align: left"],
    "color": ["color: red", "selection-color: red", "selection-background-color: red",
              "alternate-background-color: red"],
    "font": ["font-weight: bold", "font-size: 14px"],
    "outline": ["outline: none", "outline-color: red"],
    # Any rule at all for the part, even one for another state.
    "named": ["gridline-color: red", "icon-size: 12px"],
}
# The second group of a pair puts an end to the first.
RIVALS = [("fill", "gradient"), ("noImage", "image"), ("noFill", "fill"), ("noFill", "gradient"), ("noFill", "tile")]
# Shorter names for groups that often stand together.
UNIONS = {
    "paint": "fill gradient tile image noImage edge frame",
    "background": "fill gradient tile",
    "border": "edge frame",
    "size": "width height limit",
}
TRIES, RECORDED = 600, 10

app = application()
spy = Spy()
app.setStyle(spy)


def tidy(mixture):
    """A mixture, a set of (part, group), as its sheet really is."""
    kept = {(part, group) for part, group in mixture
            if not any(group == loser and (part, winner) in mixture for loser, winner in RIVALS)}
    return frozenset(kept | {(part, "named") for part, _ in kept})


def selector(subject, part):
    return subject.widget + (f"::{part}" if part else "")


def sheet_of(subject, mixture):
    blocks = []
    for part in sorted({part for part, _ in mixture}):
        given = [GROUPS[group][0] for group in GROUPS if (part, group) in mixture and group != "named"]
        state = "" if given else ":minimized"
        blocks.append(f"{selector(subject, part)}{state} {{ {'; '.join(given or GROUPS['named'][:1])} }}")
    return " ".join(blocks) or "QOther { color: red }"


def holds(term, mixture):
    needed, barred = term
    return needed <= mixture and not barred & mixture


def learn(is_taken, atoms, mixtures):
    """Terms (needed, barred), of which one holds exactly where the element is taken over."""
    def shrunk(mixture, keeps):
        for atom in sorted(mixture, key=lambda atom: (atom[1] == "named", atom)):
            if keeps(tidy(mixture - {atom})):
                mixture = tidy(mixture - {atom})
        return mixture

    terms = []
    for _ in range(4):
        for mixture in mixtures:
            covered = [term for term in terms if holds(term, mixture)]
            if is_taken(mixture) and not covered:
                needed = shrunk(mixture, lambda less: is_taken(less) and not any(holds(t, less) for t in terms))
                barred = {atom for atom in atoms if atom not in mixture and needed <= tidy(needed | {atom})
                          and not is_taken(tidy(needed | {atom}))}
                terms.append((needed, barred))
            elif not is_taken(mixture):
                for needed, barred in covered:
                    least = shrunk(mixture, lambda less: needed <= less and not is_taken(less))
                    barred.update(sorted(least - needed, key=lambda atom: (atom[1] == "named", atom))[:1])
    return [term for term in terms
            if not any(other is not term and other[0] <= term[0] and other[1] <= term[1] and other != term
                       for other in terms)]


def written(terms):
    """Terms as text. Those that differ in one part's group alone become one, with `|` between the groups."""
    def clauses(needed, barred):
        wanted = [(part, frozenset([group])) for part, group in needed
                  if group != "named" or not any(each == part and other != group for each, other in needed)]
        bars = [(f"!{part}", frozenset(["named"] if (part, "named") in barred else
                                       [group for each, group in barred if each == part]))
                for part in {part for part, _ in barred}]
        return frozenset(wanted + bars)

    def merged(a, b):
        if len(a - b) == len(b - a) == 1:
            [(part, groups)], [(other, more)] = a - b, b - a
            if part == other and not part.startswith("!"):
                return a & b | {(part, groups | more)}

    def names(groups):
        for union, members in UNIONS.items():
            if groups >= set(members.split()):
                groups = groups - set(members.split()) | {union}
        return "|".join(name for name in [*UNIONS, *GROUPS] if name in groups)

    def text(term):
        words = [part + (":" if part.strip("!") else "") + names(groups) for part, groups in term]
        return " ".join(sorted(words, key=lambda word: (word[0] == "!", word)))

    rest = sorted({clauses(*term) for term in terms}, key=text)
    while pair := next(((a, b) for a in rest for b in rest if a != b and merged(a, b)), None):
        rest = sorted({merged(*pair), *(term for term in rest if term not in pair)}, key=text)
    return sorted(map(text, rest), key=lambda each: (each.count(" "), each))


def study(subject, table, recording):
    widget, option = subject.make()
    elements, parts = subject.elements.split(), ["", *subject.parts.split()]
    rows = [f"{name} {subject.variant}".strip() for name in elements]
    atoms = [(part, group) for part in parts for group in GROUPS]
    dice = random.Random(subject.elements)

    @cache
    def taken_under(sheet):
        widget.setStyleSheet(sheet.replace("@", str(PICTURE)))
        widget.ensurePolished()
        return [not spy.reaches(name, option(), widget) for name in elements]

    def some_mixture():
        named = dice.sample(parts, dice.randint(1, min(len(parts), 4)))
        return tidy({(dice.choice(named), dice.choice(list(GROUPS))) for _ in range(dice.randint(1, 9))})

    for part, group in atoms:
        expected = taken_under(sheet_of(subject, tidy({(part, group)})))
        for declaration in GROUPS[group]:
            found = taken_under(f"{selector(subject, part)} {{ {declaration} }}")
            for row, one, other in zip(rows, expected, found):
                if one != other:
                    print(f"{row}: ::{part} {{ {declaration} }} does not act as its group, {group}")

    pairs = [tidy({own, atom}) for own in atoms for atom in atoms if not own[0] and atom[0]]
    mixtures = [tidy(set()), *(tidy({atom}) for atom in atoms), *pairs, *(some_mixture() for _ in range(TRIES))]
    fresh = [some_mixture() for _ in range(300)]
    for at, row in enumerate(rows):
        def is_taken(mixture):
            return taken_under(sheet_of(subject, mixture))[at]

        terms = learn(is_taken, atoms, mixtures)
        misses = sum(is_taken(each) != any(holds(term, each) for term in terms) for each in fresh)
        if misses:
            print(f"{row}: wrong for {misses} of {len(fresh)} fresh mixtures")
        if terms:
            table[row] = written(terms)

    def any_of_its_group(mixture):
        return " ".join(f"::{part} {{ {dice.choice(GROUPS[group])} }}".replace(":: ", "* ")
                        for group in GROUPS for part in parts if (part, group) in mixture and group != "named")

    sheets = [any_of_its_group(tidy({dice.choice(atoms) for _ in range(3)})) or "QOther {}" for _ in range(RECORDED)]
    recording.append({
        "classes": [each.__name__ for each in type(widget).__mro__ if each.__name__.startswith("Q")][:-2],
        "rows": rows,
        "taken": {sheet: "".join(str(int(each)) for each in taken_under(sheet)) for sheet in sheets},
    })


table, recording = {}, []
for each in SUBJECTS:
    study(each, table, recording)
record(recording)
lines = "".join(f"  {json.dumps(row) if ' ' in row else row}: {json.dumps(terms)},\n" for row, terms in table.items())
(HERE / "../../../src/style/takeoverTable.ts").write_text(
    "// Measured in Qt by test/probes/style/takeover.py, which writes this file. `takeover.ts` says how to read it.\n"
    "// prettier-ignore\n"
    f"export const TAKEOVER_TABLE: Readonly<Record<string, readonly string[]>> = {{\n{lines}}};\n".replace('"', "'")
)
