"""A model block from a CSV file, as people and spreadsheets save one."""

import codecs
import csv
import io
import re
from pathlib import Path

from zpurlin_addin.inputs.cells import Grid, as_grid
from zpurlin_addin.inputs.model_table import find_spec
from zpurlin_addin.limits import MAX_MODEL_BYTES
from zpurlin_core.errors import InputError, OutOfRangeError

_DELIMITERS = ",;\t|"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"), (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"),
)  # fmt: skip
_COMMA_NUMBER = re.compile(r"[+-]?\d+,\d+")
_POINT_NUMBER = re.compile(r"[+-]?\d*\.\d+")
_THREE_DIGITS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")


def read_text(path: Path) -> str:
    with path.open("rb") as file:
        data = file.read(MAX_MODEL_BYTES + 1)
    if len(data) > MAX_MODEL_BYTES:
        raise OutOfRangeError(f"{path}: is larger than {MAX_MODEL_BYTES:,} bytes, which is the limit for a model.")
    return _decode(data, path)


def read_model_csv(path: Path) -> Grid:
    content = re.sub(r"\A\"?sep=.\"?[^\r\n]*[\r\n]+", "", read_text(path)).rstrip("\x1a")
    try:
        delimiter = max(_DELIMITERS, key=lambda candidate: _known_labels(content[:20_000], candidate))
        rows = _rows(content, delimiter)
    except csv.Error as error:
        raise InputError(f"{path}: cannot be read as CSV: {error}.") from None
    if open_quote := next((row for row in rows if any(_swallows_a_row(cell, delimiter) for cell in row)), None):
        raise InputError(f"{open_quote[0]}: a quotation mark in this row is not closed, so it swallows the next rows.")
    return as_grid(_settle_decimal_mark(rows), str(path))


def _decode(data: bytes, path: Path) -> str:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and b"\0" in data[:200]:
        encoding = "utf-16-le" if data[1:200:2].count(0) > data[0:200:2].count(0) else "utf-16-be"
    for candidate in (encoding,) if encoding else ("utf-8", "cp1252"):
        try:
            content = data.decode(candidate)
        except UnicodeDecodeError:
            continue
        if "\0" not in content and not data.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0", b"%PDF")):
            return content
    raise InputError(f"{path}: is not a text file in UTF-8, UTF-16 or Windows-1252. Save the model as CSV or .xlsx.")


def _rows(content: str, delimiter: str) -> list[list[str]]:
    reader = csv.reader(io.StringIO(content, newline=""), delimiter=delimiter, skipinitialspace=True)
    return [[] if row and row[0].lstrip().startswith("#") else row for row in reader]


def _known_labels(content: str, delimiter: str) -> int:
    return sum(any(find_spec(cell[:100]) for cell in row[:2]) for row in _rows(content, delimiter) if len(row) > 1)


def _swallows_a_row(cell: str, delimiter: str) -> bool:
    return any(delimiter in line and find_spec(line.split(delimiter)[0][:100]) for line in cell.splitlines()[1:])


def _settle_decimal_mark(rows: list[list[str]]) -> list[list[str]]:
    """In a file whose other numbers have decimal commas, 1,500 is one and a half, and 1.500 is in doubt."""
    plain = [cell.strip() for row in rows for cell in row if not _THREE_DIGITS.fullmatch(cell.strip())]
    if not any(map(_COMMA_NUMBER.fullmatch, plain)) or any(map(_POINT_NUMBER.fullmatch, plain)):
        return rows
    for row in rows:
        for index, cell in enumerate(cell.strip() for cell in row):
            if _THREE_DIGITS.fullmatch(cell) and "." in cell:
                raise InputError(
                    f"{row[0]}: '{cell}' is ambiguous in a file with decimal commas. "
                    f"Type {cell.replace('.', '')} or {cell.replace('.', ',')}."
                )
            if _THREE_DIGITS.fullmatch(cell):
                row[index] = cell.replace(",", ".")
    return rows
