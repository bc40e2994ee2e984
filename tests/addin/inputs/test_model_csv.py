import csv
import io

import pytest

from tests.models import EUROCODE, changed
from zpurlin_addin.inputs.model_csv import read_model_csv
from zpurlin_addin.udfs import ZP_CHECKS, ZP_VALUE, InputError

MODEL = changed(EUROCODE, title="Halle Süd", dead=("kN/m²", 0.2), section="Z 200×70×20×2 mm, radius 3")


def saved(tmp_path, model=MODEL, encoding="utf-8", delimiter=",", newline="\r\n", before="", comma=False):
    text = io.StringIO(before)
    text.seek(len(before))
    rows = [
        [str(cell).replace(".", ",") if comma and isinstance(cell, float) else cell for cell in row] for row in model
    ]
    csv.writer(text, delimiter=delimiter, lineterminator=newline).writerows([*row, "", ""] for row in rows)
    path = tmp_path / "model.csv"
    path.write_bytes(text.getvalue().encode(encoding))
    return path


@pytest.mark.parametrize(
    "how",
    [
        {"encoding": "utf-8-sig"},
        {"encoding": "utf-16", "delimiter": "\t"},
        {"encoding": "utf-16-be"},
        {"encoding": "cp1252"},
        {"delimiter": ";", "comma": True},
        {"comma": True},
        {"newline": "\r"},
        {"delimiter": ";", "before": "sep=;\n"},
        {"before": "Purlins, grid B\n\nlabel,unit,value\n,,,\n"},
    ],
    ids=str,
)
def test_a_model_as_people_save_it_gives_the_same_result(tmp_path, how):
    assert ZP_CHECKS(read_model_csv(saved(tmp_path, **how))) == ZP_CHECKS(MODEL)


def test_decimal_commas_elsewhere_settle_a_number_with_three_decimals(tmp_path):
    path = saved(tmp_path, changed(MODEL, spacing=("m", "1,500")), delimiter=";", comma=True)
    assert ZP_VALUE(read_model_csv(path), "spacing") == 1.5
    with pytest.raises(InputError, match=r"spacing: '1\.500' is ambiguous"):
        read_model_csv(saved(tmp_path, changed(MODEL, spacing=("mm", "1.500")), delimiter=";", comma=True))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"PK\3\4 not text", "is not a text file"),
        (b'title,,"Roof\nsnow,kN/m2,1\ncode,,maker\n', "quotation mark in this row is not closed"),
        (b"x" * 2_000_001, "the limit for a model"),
    ],
    ids=["binary", "open quote", "too large"],
)
def test_a_file_that_cannot_be_trusted_is_refused(tmp_path, content, cause):
    (tmp_path / "model.csv").write_bytes(content)
    with pytest.raises(InputError, match=cause):
        read_model_csv(tmp_path / "model.csv")
