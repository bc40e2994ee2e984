import pytest
from hypothesis import given
from hypothesis import strategies as st

from zpurlin_addin.files.formulas import copied, tokenize, with_plain_calls


@pytest.mark.parametrize(
    "call",
    [
        "[1]!ZP_ALPHA(",
        "[12]!zp_alpha(",
        "zpurlin.xlam!ZP_ALPHA(",
        r"'C:\Users\O''Neil (2)\AddIns\zpurlin.xlam'!ZP_ALPHA(",
        "'https://example.com/a b/zpurlin.xlam'!ZP_ALPHA(",
        "_xll.ZP_ALPHA(",
        "_xludf.ZP_ALPHA(",
        "[1]!_xludf.ZP_ALPHA(",
        "_xldudf_ZP_ALPHA(",
        "_xldudf_ZPURLIN_ZP_ALPHA(",
        "zp_alpha(",
    ],
)
def test_every_saved_form_of_a_call_becomes_plain(call):
    assert with_plain_calls(f"1+{call}A1, 8,0.1)*{call}1,2,3)") == "1+ZP_ALPHA(A1, 8,0.1)*ZP_ALPHA(1,2,3)"


@pytest.mark.parametrize(
    "formula",
    ['"[1]!ZP_ALPHA("&A1', "[1]!OTHER(zp_name)", "'_xll.ZP_A('!A1", "MY_ZP_ALPHA(1)", "_xll.OTHER(1)+[2]zp_x!A1"],
)
def test_text_sheets_and_other_functions_are_left_alone(formula):
    assert with_plain_calls(formula) == formula


def test_copying_moves_only_relative_references():
    formula = """SUM(A1:$B$2,'It''s A1'!C$3,D:D,4:$5)+LOG10(span1x)+1E5&"A1"+ZZZ1"""
    assert copied(formula, 2, 1) == """SUM(B3:$B$2,'It''s A1'!D$3,E:E,6:$5)+LOG10(span1x)+1E5&"A1"+ZZZ1"""


@given(st.text("A1$:!'\"[]#(),. é٣²\\_ZP", max_size=30))
def test_tokens_join_up_to_the_formula(text):
    assert "".join(token.text for token in tokenize(text)) == text
