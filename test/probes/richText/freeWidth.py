"""How wide does QTextDocument.adjustSize() make a text that nothing else gives a width?

An entry is [font size in pixels, paragraphs, words in each, width, height]. It prints the longest line in letters,
and the power law of the text's height at that width which gives Qt's size most often.
"""
import functools
import itertools
import math

from PyQt6.QtGui import QFont, QFontMetrics, QTextDocument

from probe import application, record

app = application()
WORDS = "the quick brown fox jumps over a lazy dog while seven wizards quietly box".split()
answers, documents = [], []
for pixels in (10, 12, 20):
    for paragraphs in (1, 2, 5):
        for count in [1, 2, 3, 4, 6, 8, 11, 14, 18, 23, 30, 40, 55, 75, 100, 150, 220, 400]:
            font = QFont(app.font())
            font.setPixelSize(pixels)
            document = QTextDocument()
            document.setDefaultFont(font)
            document.setDocumentMargin(0)
            document.setHtml(f"<p>{' '.join(WORDS[at % len(WORDS)] for at in range(count))}</p>" * paragraphs)
            document.adjustSize()
            size = document.size()
            answers.append([pixels, paragraphs, count, math.ceil(size.width()), math.ceil(size.height())])
            documents.append(document)
record(answers)


@functools.cache
def size_at(document, width):
    document.setTextWidth(width)
    return [math.ceil(document.idealWidth()), math.ceil(document.size().height())]


def agreements(scale, exponent):
    count = 0
    for document, answer in zip(documents, answers):
        longest = letters * letter(document)
        share = min(1, scale * (size_at(document, longest)[1] / longest) ** exponent)
        count += size_at(document, int(longest * share)) == answer[3:]
    return count


letter = lambda document: QFontMetrics(document.defaultFont()).horizontalAdvance("x")
letters = max(math.ceil(answer[3] / letter(document)) for document, answer in zip(documents, answers))
laws = itertools.product([each / 100 for each in range(100, 170, 2)], [each / 100 for each in range(44, 57)])
best = max(laws, key=lambda law: agreements(*law))
print(f"{letters} letters, scale and exponent {best}: {agreements(*best)} of {len(answers)}")
