import pytest

from zpurlin_addin.udfs import ZP_RESTRAINED_LOAD

LIPPED = "Z 8x3x0.85x0.064 in, angle 45, radius 0.125"
TEMPLATE = "restrained_purlin"


def test_the_printed_step_four_stands_beside_the_corrected_one(book):
    assert book["fictitious_moments"][3] == pytest.approx(0.478, rel=0.005)
    assert book["fictitious_moments"][2] == pytest.approx(9.696 * book["fictitious_moments"][3])
    assert [book[f"stresses_{n}"][3] for n in range(1, 6)] == pytest.approx([21, 24.5, -29, -20.3, -15.3], rel=0.005)
    assert book["step_nine"] == ["FAIL", "within", "FAIL", "within"]
    assert round(book["interactions"][2], 2) == 1.08


def test_snapshot_of_the_example(book):
    assert (book["verdict"], book["alarm_count"]) == ("FAIL", 0)
    assert book["utilization"] == pytest.approx(1.0744, abs=1e-4)
    assert book["allowable_loads"] == pytest.approx([103.2, 107.8, 102.8, 107.3], abs=0.05)


def test_the_tests_that_are_not_reproduced_are_marked(book):
    assert book["test_free_reproduced"] == ["NOT REPRODUCED", "yes", "yes", "yes", "yes"]
    assert book["test_restrained_reproduced"] == ["", "", "", "NOT REPRODUCED"]


def test_a_lighter_load_is_ok_only_with_an_adequate_lip_and_a_tested_spring(book):
    book["live"] = 80
    book["section"] = LIPPED
    assert book["verdict"] == "INCOMPLETE"
    book.set_model_row("lateral stiffness", 17.6, unit="lb/in/ft")
    assert book["verdict"] == "OK"
    allowable = ZP_RESTRAINED_LOAD(f"{LIPPED}, fy 55 ksi", [300] * 3, [[14, 28], [28, 14]], "17.6 lb/in/ft")
    assert book["allowable_loads"][0] == pytest.approx(allowable)
    assert book["failure_load"] == pytest.approx(1.67 * allowable)


def test_the_steps_follow_the_critical_section_into_the_span(book):
    book.set_model_row("span", [6], unit="m")
    book["lap_left"] = book["lap_right"] = 14
    assert (book["critical_flange"], book["alarm_count"], book.errors()) == ("top", 0, {})
    assert book["stresses_2"][0] < 0


def test_a_line_that_the_method_does_not_cover_has_blank_steps(book):
    book["roof"] = "standing seam"
    assert book["verdict"] == "INCOMPLETE"
    assert book["interactions"][:2] == ["", ""]
