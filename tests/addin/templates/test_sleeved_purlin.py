import pytest

from zpurlin_addin import udfs
from zpurlin_core.units import INCH, POUND

TON = 2240 * POUND
BRYAN = [0.086, 0.064, 0.113, 0.047, 0.052, 0.099]
TEMPLATE = "sleeved_purlin"


def test_example_gives_bryans_coefficients_and_two_passing_lines(book):
    assert book["bryan_coefficients"] == pytest.approx(BRYAN, abs=0.0005)
    assert book["bryan_by_rule"] == pytest.approx([240 / 125] * 2)
    assert book["bryan_result"] == ["enough", "enough"]
    assert (book["verdict"], book["single_span_verdict"]) == ("OK", "OK")


def test_load_that_the_rule_just_allows_fails_the_exact_requirement(book):
    book["bryan_load"] = 2.0 * 125 / 240
    assert book["bryan_by_rule"][0] == pytest.approx(2.0)
    assert book["bryan_result"][0] == "FAIL"


def test_same_purlin_in_newtons_has_the_same_ratios(book):
    expected = book["bryan_ratio"] + book["bryan_over_rule"]
    stress = TON / INCH**2
    scales = {
        "span": INCH, "load": TON, "elasticity": stress, "inertia": INCH**4, "provided": INCH**3, "stress": stress,
        "support_stress": stress, "sleeve": INCH, "given": 1 / (TON * INCH),
    }  # fmt: skip
    for name, value in {name: book[f"bryan_{name}"] * scale for name, scale in scales.items()}.items():
        book[f"bryan_{name}"] = value
    book["bryan_units"] = "N and mm"
    assert book["bryan_ratio"] + book["bryan_over_rule"] == pytest.approx(expected)


def test_bending_test_replaces_the_given_flexibility(book):
    book["bryan_test_stiffness"] = 1 / (60**3 / (48 * 91_000) + 0.001 * 60**2 / 8)
    assert book["bryan_result"] == ["no result"] * 2
    assert "span" in book["bryan_message"]
    book["bryan_test_span"] = 60
    assert book["bryan_flexibility"] == pytest.approx(0.001)
    assert book["bryan_alarm"] == "OK"


def test_chart_follows_the_number_of_spans(book):
    book["bryan_count"] = 4
    assert min(book["bryan_double_moments"]) == pytest.approx(-BRYAN[2], abs=0.0005)
    book["bryan_count"] = 3
    assert book["bryan_result"] == ["enough" if book["bryan_ratio"][0] <= 1 else "FAIL", "no result"]
    assert "even number" in book["bryan_message"]


@pytest.mark.parametrize("name", ["load", "provided", "given", "stress", "span", "units"])
def test_cleared_input_gives_no_result(book, name):
    book[f"bryan_{name}"] = None
    assert book["bryan_result"] == ["no result"] * 2


def test_line_without_a_sleeve_resistance_is_incomplete(book):
    book["sleeve_resistance"] = None
    assert book["verdict"] == "INCOMPLETE"


@pytest.mark.parametrize(
    ("count", "joints", "printed"),
    [
        (2, ["sleeve"], {2: 0.086}),
        (12, ["sleeve"], {7: 0.064}),
        (4, ["reinforced", "sleeve", "reinforced"], {2: 0.113, 3: 0.047}),
        (12, ["reinforced", *["sleeve", "continuous"] * 4, "sleeve", "reinforced"], {7: 0.052, 8: 0.099}),
    ],
)
def test_model_block_reproduces_the_four_cases(count, joints, printed):
    section = "Z 7x2x0.7x0.08 in, fy 38 ksi, E 13000 long ton/in2"
    flexibility = 0.403e-3 * 7.0 / udfs.ZP_PROPERTY(section, "Ix")  # the same f EI as Bryan's purlin
    model = [
        ["code", None, "EN 1993-1-3"],
        ["combinations", None, "1.0D"],
        ["span", "in", *[240] * count],
        ["section", None, section],
        ["joint", None, *joints],
        ["sleeve flexibility", "rad/long ton-in", flexibility],
        ["sleeve each side", "in", 9],
        ["dead", "long ton/in", 1 / 240],
        ["self weight", None, "no"],
        ["maintenance load", "kN", 0],
        ["roof", None, "through-fastened"],
        ["support", None, "cleat"],
    ]
    for support, coefficient in printed.items():
        moment = udfs.ZP_VALUE(model, "M_support", "long ton-in", support)
        assert -moment / 240 == pytest.approx(coefficient, abs=0.0005)
