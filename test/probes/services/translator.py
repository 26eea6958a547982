"""What QTranslator finds in a .ts file that lrelease has compiled, and which plural form each language takes.

It needs Linguist's lrelease: on the PATH, or named by LRELEASE.
"""
import os
import subprocess
import tempfile
from pathlib import Path

from probe import QtCore, record

app = QtCore.QCoreApplication([])
COUNTS = [0, 1, 2, 3, 4, 5, 6, 7, 10, 11, 12, 14, 19, 20, 21, 22, 25, 100, 101, 102, 103, 111, 1000000]
LANGUAGES = "ar bg ca cs cy da de el en es et fa fi fr ga he hi hr hu id is it ja ko lt lv mk mt nb nl pl pt_BR " \
            "pt_PT ro ru sk sl sr sv th tl tr uk vi zh_CN".split()
FILE = """<?xml version="1.0" encoding="utf-8"?><!DOCTYPE TS><TS version="2.1" language="de_DE">
<context><name>A</name>
<message><source>Open</source><translation>Öffnen</translation></message>
<message><source>Open</source><comment>state</comment><translation>Offen</translation></message>
<message><source>Only</source><comment>noted</comment><translation>Nur</translation></message>
<message><source>Draft</source><translation type="unfinished">Entwurf</translation></message>
<message><source>Blank</source><translation type="unfinished"></translation></message>
<message><source>Gone</source><translation type="vanished">Weg</translation></message>
<message><source>Old</source><translation type="obsolete">Alt</translation></message>
<message><source> a &amp; b </source><translation> x<byte value="x9"/>&lt;y&gt; </translation></message>
<message numerus="yes"><source>%n cat(s)</source><translation><numerusform>%n Katze</numerusform>
<numerusform>%n Katzen</numerusform></translation></message>
</context></TS>"""
QUESTIONS = [("A", text, comment, -1) for text in ["Open", "Only", "Draft", "Blank", "Gone", "Old", " a & b "]
             for comment in ["", "state", "noted"]] + [("B", "Open", "", -1), ("A", "Open", "", 1)] + \
            [("A", "%n cat(s)", "", n) for n in (-1, 0, 1, 2)]


def compiled(text):
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "file.ts")
        source.write_text(text, encoding="utf-8")
        subprocess.run([os.environ.get("LRELEASE", "lrelease"), str(source)], check=True, capture_output=True)
        translator = QtCore.QTranslator()
        translator.load(str(source.with_suffix(".qm")))
        return translator


def forms(language):
    numbered = "".join(f"<numerusform>{at}</numerusform>" for at in range(6))
    translator = compiled(f'<TS version="2.1" language="{language}"><context><name>A</name><message numerus="yes">'
                          f"<source>n</source><translation>{numbered}</translation></message></context></TS>")
    return "".join(translator.translate("A", "n", None, n) or "?" for n in COUNTS)


german = compiled(FILE)
record({"file": FILE, "answers": [[*each, german.translate(*each)] for each in QUESTIONS], "counts": COUNTS,
        "forms": {language: forms(language) for language in LANGUAGES}})
