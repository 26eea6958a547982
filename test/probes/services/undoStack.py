"""What QUndoStack does in random runs of pushes, merges, macros, undos and clean states.

A step is [method, argument], and then what was called and emitted, and the state after it. A command's kind says when it
merges (m) and when it becomes obsolete: at its first redo (o), its undo (u), a later redo (r), or a merge (x).
"""
import random

from probe import QtGui, application, record

app = application()
log = []


class Command(QtGui.QUndoCommand):
    def __init__(self, text):
        super().__init__(text)
        self.kind, self.redone = text[0], 0

    def id(self):
        return 1 if self.kind in "mx" else -1

    def mergeWith(self, other):
        self.setText(self.text() + "+")
        self.setObsolete(other.text()[0] == "x")
        return True

    def redo(self):
        log.append("+" + self.text())
        self.redone += 1
        self.setObsolete(self.redone == {"o": 1, "r": 2}.get(self.kind))

    def undo(self):
        log.append("-" + self.text())
        self.setObsolete(self.kind == "u")


def run(seed):
    dice, stack, depth = random.Random(seed), QtGui.QUndoStack(), 0
    stack.indexChanged.connect(lambda index: log.append(f"i{index}"))
    # Jumps are asked only of stacks whose commands stay.
    kinds, jumps = ("pmm", ["setIndex"] * 2) if seed % 2 else ("ppmmmxour", [])
    steps = []
    for at in range(36):
        method = "setUndoLimit" if not at else dice.choice(
            ["push"] * 8 + ["undo"] * 5 + ["redo"] * 3 + jumps + ["setClean", "setClean", "beginMacro"]
            + ["endMacro"] * 9 * bool(depth) + [dice.choice(["clear", "resetClean", "push", "push"])])
        argument = {"push": dice.choice(kinds) + str(at), "beginMacro": f"M{at}", "setIndex": dice.randint(-1, 6),
                    "setUndoLimit": dice.choice([0, 0, 3])}.get(method)
        depth = 0 if method == "clear" else depth + (method == "beginMacro") - (method == "endMacro")
        log.clear()
        getattr(stack, method)(*[] if argument is None else [Command(argument) if method == "push" else argument])
        state = [stack.index(), stack.cleanIndex(), +stack.isClean(), +stack.canUndo(), +stack.canRedo(),
                 stack.undoText(), stack.redoText(), *map(stack.text, range(stack.count()))]
        steps.append([method, argument, " ".join(log), " ".join(map(str, state))])
    stack.indexChanged.disconnect()
    return steps


record([run(seed) for seed in range(26)])
