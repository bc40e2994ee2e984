import pytest

from zpurlin_addin import udfs
from zpurlin_addin.testing import CellError

KIP = 4.4482216152605
TEMPLATE = "lap_stiffness"


def test_the_example_is_lius_test_08z13_34(book):
    printed = {"alpha": 0.485, "plain_stiffness": 11.0, "deflection": 0.544, "tested_alpha": 0.356}
    assert {name: book[name] for name in printed} == pytest.approx(printed, rel=0.003)
    assert (book["full_lap"], book["verdict"]) == (pytest.approx(935 * 0.09), "OK")


def test_another_of_lius_tests(book):
    for name, value in {
        "section": "10Z13",
        "lap_total": 58,
        "test_span": 180,
        "test_load": 3.39,
        "measured_deflection": 0.606,
    }.items():
        book[name] = value
    printed = {"alpha": 0.812, "plain_stiffness": 5.82, "deflection": 0.676, "tested_alpha": 0.946}
    assert {name: book[name] for name in printed} == pytest.approx(printed, rel=0.005)


def test_the_users_line_against_the_three_moment_equation(book):
    book["spans"], book["line_load"] = [20, 20], 0.1
    share = 1 - (1 - 16 / 240) ** 3, 4 * (1 - (1 - 16 / 240) ** 3) - 3 * (1 - (1 - 16 / 240) ** 4)
    softening = 1 / book["alpha"] - 1
    assert book["support_moments"][0] == pytest.approx(-5 * (1 + softening * share[1]) / (1 + softening * share[0]))
    assert book["support_moments"][2] == pytest.approx(-5)
    assert book["deflections"][2] == pytest.approx(0.1 / 12 * 240**4 / 184.63 / book["rigidity"], rel=1e-4)
    assert book["span_moments_over_stiff"][0] > 1


def test_the_same_lap_in_si(book):
    expected = {name: book[name] for name in ("alpha", "tested_alpha", "utilization")}
    book["units"] = "SI"
    for name, factor in {
        "lap_total": 25.4,
        "test_span": 25.4,
        "measured_deflection": 25.4,
        "test_load": KIP,
        "design_load": KIP,
    }.items():
        book[name] = book[name] * factor
    assert {name: book[name] for name in expected} == pytest.approx(expected)


def test_strength_decides_the_verdict(book):
    strength = udfs.ZP_LAP_STRENGTH("08Z13", 120, 32, "P", "lower bound", "AISI S100-16 LRFD")
    book["equation"], book["code"], book["design_load"] = "lower bound", "AISI S100-16 LRFD", strength * 1.01
    assert (book["utilization"], book["verdict"]) == (pytest.approx(1.01), "FAIL")


def test_an_input_that_no_function_refuses_still_never_reads_ok(book):
    for name, value, word in (
        ("code", None, "code"),
        ("test_load", -1, "service level"),
        ("measured_deflection", "small", "measured deflection"),
        ("measured_deflection", 0, "measured deflection"),
        ("units", "metric", "SI or US"),
    ):
        book.reset()
        book[name] = value
        assert (book["verdict"] != "OK", word in book["message"]) == (True, True)


def test_outside_the_tested_range_and_bad_input(book):
    book["lap_total"] = 70
    assert (book["tested_range"], book["alpha"]) == ("HELD", pytest.approx(0.0115 * 7.25**0.597 * (70 / 0.09) ** 0.496))
    book["lap_total"] = 21
    assert (book["tested_range"], book["verdict"]) == ("TOO SHORT", "INCOMPLETE")
    book["section"] = "Z 8x2"
    assert isinstance(book["verdict"], CellError)
    assert book["message"].startswith("section")
