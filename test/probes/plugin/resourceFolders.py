"""Which resource path each file gets when an entry of a .qrc names a folder.

It needs Qt's resource compiler: set QT_RCC to it, or have `rcc` on the PATH.
"""
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from probe import QtCore, record

FILES = ["art/a.svg", "art/.hidden.svg", "art/deep/b.svg", "art/deep/er/c.svg", "art/deep/twice.svg", "art/twice.svg", "art/deep/a.svg", "loop/f.svg",
         "art/.secret/d.svg", "other/a.svg", "sub/e.svg"]
LINKS = {"art/link.svg": "../other/a.svg", "art/linked": "../sub", "loop/again": "."}
ENTRIES = [
    "<file>art</file>",
    "<file>art/</file>",
    "<file>./art/deep</file>",
    '<file alias="icons">art</file>',
    '<file alias="x/y/">art/deep/</file>',
    '<file alias="/">art/deep</file>',
    "<file>loop</file>",
    "<file>sub/../art/deep</file>",
    '<file alias="i">other</file><file alias="i">art</file>',
    '<file alias="i/a.svg">sub/e.svg</file><file alias="i">other</file>',
    '<file alias="i">other</file><file alias="i/a.svg">sub/e.svg</file>',
]

rcc = os.environ.get("QT_RCC") or shutil.which("rcc")
if not rcc:
    print("No rcc was found, so the recording stays as it is.")
    sys.exit()


def contents(folder):
    """Each file holds its own path, so this maps resource paths to files."""
    found = {}
    walk = QtCore.QDirIterator(folder, QtCore.QDir.Filter.Files | QtCore.QDir.Filter.Hidden, QtCore.QDirIterator.IteratorFlag.Subdirectories)
    while walk.hasNext():
        file = QtCore.QFile(walk.next())
        file.open(QtCore.QIODevice.OpenModeFlag.ReadOnly)
        found[file.fileName()] = bytes(file.readAll()).decode()
    return dict(sorted(found.items()))


with tempfile.TemporaryDirectory() as scratch:
    root = Path(scratch)
    for name in FILES:
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(name)
    for name, target in LINKS.items():
        (root / name).symlink_to(target)
    answers = {"files": FILES, "links": LINKS}
    for at, entries in enumerate(ENTRIES):
        (root / "test.qrc").write_text(f'<RCC><qresource prefix="/p">{entries}</qresource></RCC>')
        compiled = str(root / f"{at}.rcc")
        subprocess.run([rcc, "--binary", "test.qrc", "-o", compiled], cwd=root, check=True, capture_output=True)
        QtCore.QResource.registerResource(compiled)
        answers[entries] = contents(":/p")
        QtCore.QResource.unregisterResource(compiled)
record(answers)
