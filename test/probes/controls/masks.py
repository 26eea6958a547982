"""What does a line edit with an input mask show, and where is its cursor, after texts are set, typed or inserted?

An entry is [mask, traces]. A trace is "display before|cursor|inserted|display after|cursor", and a cursor of -1
stands for setText().
"""
import random

from PyQt6.QtWidgets import QLineEdit

from probe import application, record

app = application()
random.seed(1)
MASKS = ["000.000.000;_", "99-AA-99;_", "(999) 99-99;_", ">AA<aa!nn;_", "HH:HH:hh;_", "9A9A;_", "--9--A--;_", "#d/B\\Ax;*", "99.99 a"]
answers = []
for mask in MASKS:
    edit = QLineEdit()
    edit.setInputMask(mask)
    alphabet = "0127aFz" + edit.displayText()
    traces = []
    for _ in range(150):
        before, text = edit.displayText(), "".join(random.choices(alphabet, k=random.choice([1, 1, 1, 2, 3, 6])))
        if random.random() < 0.2:
            edit.setText(text)
            traces.append(f"|-1|{text}|{edit.displayText()}|")
            continue
        if random.random() < 0.5 or edit.cursorPosition() == len(before):
            edit.setCursorPosition(random.randrange(len(before)))
        cursor = edit.cursorPosition()
        edit.insert(text)
        traces.append(f"{before}|{cursor}|{text}|{edit.displayText()}|{edit.cursorPosition()}")
    answers.append([mask, traces])
record(answers)
