import pytest

from tests.models import changed
from zpurlin_addin.templates.registry import all_templates, build
from zpurlin_addin.testing import open_workbook
from zpurlin_addin.udfs import ZP_VALUE

NAME = "model_calculation_zeman"


def test_the_flange_and_lip_bring_the_free_flange_onto_the_sheet():
    book, rows = open_workbook(build(NAME)), {"profile_flange": ("mm", 85), "profile_lip": ("mm", 24)}
    rows["rotational_restraint"] = ("kNm/m/rad", 2)
    assert book["verdict"] == "INCOMPLETE"
    assert not book["sigma_buckling"]
    for name, (unit, value) in rows.items():
        book.set_model_row(name.replace("_", " "), [value], unit=unit)
    model = changed(all_templates()[NAME].example, **rows)
    assert book["sigma_buckling"] == pytest.approx([ZP_VALUE(model, "sigma_buckling", None, i) for i in range(1, 6)])
    assert book["verdict"] != "INCOMPLETE"
    assert not book.errors()
