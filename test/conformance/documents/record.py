"""Records seeded random operation sequences on real Qt's text documents, for documents.mjs.

stdin:  {"suites": [name], "seeds": [int]}
stdout: [{"suite", "seed", "steps": [{"code", "name"?, "returns"?, "checks": {code: value}}]}]

A step is one line of JavaScript that is also Python once `new` is removed, so both sides run the same
text. The functions that the lines call exist here and in replay.mjs.

Left out, because it needs a view or Qt's result is an accident of its implementation:
- Up and Down, which go by pixels;
- availableUndoSteps(), which counts Qt's own commands, and revision();
- redoAvailable, which Qt forgets when typing goes on after an undo;
- cursorPositionChanged, and the signals of setPlainText(), clear() and setMaximumBlockCount();
- what a removed block answers;
- undoing one removal straight after another, except in text that was never edited: Qt makes them one step
  only if their characters were once entered together, and we do whenever they are neighbours;
- text that a cursor with keepPositionOnInsert inserts itself, whose blocks Qt reverses;
- contentsChanged after an edit block that changed nothing;
- where undoing a change of formats puts a cursor, and the first block's own character format, which
  Qt does not undo.
"""
import json
import random
import sys
from types import SimpleNamespace

from PyQt6 import QtGui
from PyQt6.QtCore import QRegularExpression
from PyQt6.QtGui import QGuiApplication, QSyntaxHighlighter, QTextBlockFormat, QTextCharFormat

STEPS = 30
WORDS = ["a", "ab", "Ab", "b_1", " ", " ", "  ", "\t", ".", "(,", "\n", "\n", "é", "/*", "*/"]
RARE = ["\r\n", "😀", "e\u0301", "\u00a0", "\u2029"]
MOVES = ("NoMove Start End StartOfLine EndOfLine StartOfBlock EndOfBlock StartOfWord EndOfWord PreviousBlock NextBlock "
         "PreviousCharacter NextCharacter PreviousWord NextWord Left Right WordLeft WordRight").split()
SELECTIONS = ["WordUnderCursor", "LineUnderCursor", "BlockUnderCursor", "Document"]
MODES = ["QTextCursor.MoveAnchor", "QTextCursor.KeepAnchor"]
CURSORS = ["a", "b", "c"]


def js(value):
    return json.dumps(value, ensure_ascii=False)


# ---- Functions that steps and checks call; replay.mjs has their twins.

class Flat:
    """A class whose enum members are its own attributes, as in C++."""

    def __init__(self, cls, *enums):
        self.cls = cls
        for enum in enums:
            self.__dict__.update(enum.__members__)

    def __call__(self, *args):
        return self.cls(*args)


def document(text):
    result = QtGui.QTextDocument()
    result.documentLayout()  # Without a layout, Qt emits no contentsChange.
    result.setPlainText(text)
    return result


def blocks(doc):
    return [doc.findBlockByNumber(n) for n in range(doc.blockCount())]


def chars(weight, italic):
    result = QTextCharFormat()
    if weight:
        result.setFontWeight(weight)
    if italic:
        result.setFontItalic(True)
    return result


def indented(indent):
    result = QTextBlockFormat()
    result.setIndent(indent)
    return result


def look(f):
    return f"{f.fontWeight()}{'i' if f.fontItalic() else ''}"


def looks(ranges):
    return " ".join(f"{at}:{look(r.format)}" for r in ranges for at in range(r.start, r.start + r.length)
                    if look(r.format) != "400")


def formats(doc):
    return [f"{b.blockFormat().indent()} {look(b.charFormat())} | {looks(b.textFormats())}" for b in blocks(doc)]


def highlights(doc):
    return [f"{b.userState()} | {looks(b.layout().formats())}" for b in blocks(doc)]


def layout(doc):
    return " ".join(f"{b.position()}+{b.length()}" for b in blocks(doc))


def states(doc):
    return [b.userState() for b in blocks(doc)]


def span(cursor):
    if cursor.isNull():
        return "null"
    return f"{cursor.anchor()}-{cursor.position()} in {cursor.blockNumber()}:{cursor.positionInBlock()}"


def status(doc):
    flags = (("undo", doc.isUndoAvailable()), ("redo", doc.isRedoAvailable()), ("modified", doc.isModified()))
    return " ".join(name for name, is_set in flags if is_set)


def find(doc, sought, start, flags):
    return doc.find(sought, start, QtGui.QTextDocument.FindFlag(flags))


def listen(source, names):
    log = []
    for name in names.split():
        getattr(source, name).connect(lambda *args, name=name: log.append(f"{name}({js(args)[1:-1].replace(' ', '')})"))
    return lambda: sorted(log.pop() for _ in range(len(log)))


class Comments(QSyntaxHighlighter):
    """Makes /* comments */ bold, and leaves the state 1 within one."""

    def highlightBlock(self, text):
        inside = self.previousBlockState() == 1
        for at in range(len(text)):
            inside = inside or text.startswith("/*", at)
            if inside:
                self.setFormat(at, 2, chars(700, False))
            inside = inside and not text.startswith("*/", at)
        self.setCurrentBlockState(int(inside))


# ---- The traces.

class Trace:
    def __init__(self, seed, words, has_undo=True):
        self.has_undo, self.may_follow_removal = has_undo, False
        cursor = QtGui.QTextCursor
        self.random, self.words, self.steps, self.checks = random.Random(seed), words, [], []
        self.scope = {**globals(), "true": True, "false": False, "RegExp": QRegularExpression,
                      "QTextCursor": Flat(cursor, cursor.MoveMode, cursor.MoveOperation, cursor.SelectionType)}
        self.do(f"document({self.text(14)})", "d")
        self.doc = self.scope["d"]
        for name in CURSORS:
            self.do("new QTextCursor(d)", name)
        self.checks = ["d.toRawText()"]

    def do(self, code, name=None):
        result = eval(code.replace("new ", ""), self.scope)
        step = {"code": code}
        if name:
            self.scope[name], step["name"] = result, name
        elif isinstance(result, (bool, str)):
            step["returns"] = result
        self.steps.append({**step, "checks": {check: eval(check, self.scope) for check in self.checks}})

    def pick(self, *choices):
        return self.random.choice(choices)

    def text(self, most=3):
        return js("".join(self.random.choices(self.words, k=self.random.randint(1, most))))

    def position(self):
        """Never within a surrogate pair, or between a letter and its accent."""
        places = [at for at in range(self.doc.characterCount())
                  if not 0xDC00 <= ord(self.doc.characterAt(at)) <= 0xDFFF and self.doc.characterAt(at) != "\u0301"]
        return self.random.choice(places)

    def place(self, name):
        self.do(f"{name}.setPosition({self.position()}, {self.pick(*MODES)})")

    def move(self, name):
        self.do(f"{name}.movePosition(QTextCursor.{self.pick(*MOVES)}, {self.pick(*MODES)}, {self.pick(1, 1, 2, 3)})")

    def select(self, name):
        self.do(f"{name}.select(QTextCursor.{self.pick(*SELECTIONS)})")

    def edit(self, name):
        call = self.pick(f"insertText({self.text()})", f"insertText({self.text(1)})", 'insertText("x")',
                         "insertBlock()", "deleteChar()", "deletePreviousChar()", "removeSelectedText()")
        if self.may_follow_removal:
            self.do(f"{name}.clearSelection()")
            call = call if call.startswith("insert") else 'insertText("y")'
        self.may_follow_removal = self.has_undo and not call.startswith("insert")
        self.do(f"{name}.{call}")

    def delete_some(self, name):
        self.do(f"{name}.setPosition({self.position()})")
        for _ in range(self.random.randint(0, 4)):
            before = self.doc.blockCount()
            self.do(f"{name}.{self.pick('deleteChar', 'deletePreviousChar')}()")
            self.may_follow_removal = True
            if self.doc.blockCount() != before:
                break

    def edit_block(self, name):
        checks, self.checks = self.checks, ["d.toRawText()"]
        self.do(f"{name}.{self.pick('beginEditBlock', 'beginEditBlock', 'joinPreviousEditBlock')}()")
        for _ in range(self.random.randint(1, 4)):
            self.pick(self.edit, self.edit, self.place)(name)
        self.do(f"{name}.clearSelection()")
        self.do(f"{name}.insertText({self.text(1)})")
        self.may_follow_removal = False
        self.checks = checks
        self.do(f"{name}.endEditBlock()")

    def travel(self, name):
        self.may_follow_removal = True
        self.do(f"d.{self.pick('undo', 'undo', 'redo')}({self.pick('', name)})")

    def travel_alone(self, _):
        self.travel("")

    def save(self, _):
        self.do(f"d.setModified({self.pick('false', 'false', 'true')})")

    def char_format(self):
        return f"chars({self.pick(0, 300, 700)}, {self.pick('true', 'false')})"

    def format(self, name):
        f, block = self.char_format(), f"indented({self.pick(1, 2, 3)})"
        is_first = self.scope[name].selectionStart() < self.doc.begin().length()
        self.do(f"{name}." + self.pick(f"setCharFormat({f})", f"mergeCharFormat({f})", f"insertText({self.text()}, {f})",
                                       f"setBlockFormat({block})", f"merge{'' if is_first else 'Block'}CharFormat({f})",
                                       f"insertBlock({block})", f"insertBlock({block}, {f})"))

    def mark(self, _):
        self.do(f"d.findBlockByNumber({self.random.randrange(self.doc.blockCount())}).setUserState({len(self.steps)})")

    def search(self, name):
        sought = self.pick(js(self.pick("a", "ab", "AB", "b", " ", ".", "É", "a b", "a\nb")),
                           f"new RegExp({js(self.pick('a+', 'A', '^a', 'b$', '[a-z]+', '[(,.]', ' +', 'b.'))})")
        self.do(f"span(find(d, {sought}, {self.pick(name, self.position())}, {self.random.randrange(8)}))")

    def run(self, checks, *actions):
        self.checks += checks
        name = "a"
        if self.has_undo:
            self.delete_some(name)
        for _ in range(STEPS):
            name = self.pick(name, name, *CURSORS)
            self.pick(*actions)(name)
        return self.steps


PLACES = [f"span({name})" for name in CURSORS]


def cursors(seed):
    t = Trace(seed, WORDS + RARE, has_undo=False)
    t.do("new QTextCursor(d)", "kept")
    t.do("kept.setKeepPositionOnInsert(true)")
    t.place("kept")
    return t.run([*PLACES, "span(kept)", "layout(d)", "a.selectedText()"], t.place, t.move, t.move, t.move, t.select, t.edit, t.edit)


def undo(seed):
    t = Trace(seed, WORDS)
    t.do('listen(d, "contentsChange contentsChanged blockCountChanged modificationChanged undoAvailable undoCommandAdded")', "log")
    return t.run([*PLACES, "status(d)", "log()"], t.place, t.edit, t.edit, t.edit, t.edit, t.edit_block, t.travel, t.travel, t.save)


def formatting(seed):
    t = Trace(seed, WORDS)
    return t.run(["formats(d)", *(f"look({name}.charFormat())" for name in CURSORS)],
                 t.place, t.place, t.move, t.edit, t.edit, t.format, t.format, t.format, t.travel_alone)


def block_states(seed):
    t = Trace(seed, WORDS + ["\n"] * 3)
    if seed % 4 == 0:
        t.do("d.setMaximumBlockCount(4)")
    return t.run([*PLACES, "states(d)"], t.place, t.mark, t.mark, t.edit, t.edit, t.travel)


def finding(seed):
    t = Trace(seed, WORDS + ["\u00a0"])
    return t.run([], t.place, t.edit, t.search, t.search, t.search, t.search)


def highlighter(seed):
    t = Trace(seed, WORDS + ["\n", "\n", "/*", "*/"])
    t.do("new Comments(d)", "h")
    t.do("h.rehighlight()")
    return t.run(["highlights(d)"], t.place, t.edit, t.edit, t.edit_block, t.travel)


SUITES = {"cursors": cursors, "undo": undo, "formats": formatting, "states": block_states, "find": finding,
          "highlighter": highlighter}

app = QGuiApplication(["record"])
request = SimpleNamespace(**json.load(sys.stdin))
json.dump([{"suite": suite, "seed": seed, "steps": SUITES[suite](seed)}
           for suite in request.suites for seed in request.seeds], sys.stdout)
