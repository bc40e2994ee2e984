"""Reading a PDF back, with poppler."""

import subprocess


def _poppler(*command, pdf):
    return subprocess.run(command, input=pdf, capture_output=True, check=True).stdout.decode()


def page_lines(pdf):
    """The lines of text on each page, with single spaces."""
    pages = _poppler("pdftotext", "-layout", "-", "-", pdf=pdf).split("\f")[:-1]
    return [[" ".join(line.split()) for line in page.splitlines() if line.strip()] for page in pages]


def page_sizes(pdf):
    """Those that occur, as whole points across and down."""
    lines = (line.split() for line in _poppler("pdfinfo", "-l", "9999", "-", pdf=pdf).splitlines())
    return {(round(float(words[3])), round(float(words[5]))) for words in lines if words[2:3] == ["size:"]}
