"""Comparing formulas by what they mean, since each spreadsheet spells them in its own way."""

from zpurlin_addin.files.addresses import Area
from zpurlin_addin.files.formulas import function_name, reference, split_sheet, tokenize
from zpurlin_addin.files.workbook import Formula

Term = str | float | Area


def terms(formula: str, own_sheet: str) -> list[Term]:
    """The formula without its spaces, case, $ signs and call prefixes. An area's sheet has no case."""
    found: list[Term] = []
    for token in tokenize(formula):
        if token.kind == "reference":
            cells = reference(token.text)
            found.append(cells.area((cells.sheet or own_sheet).casefold()))
        elif token.kind == "function":
            found.append(f"{function_name(token)}(")
        elif token.kind == "number":
            found.append(float(token.text))
        elif token.kind == "text":
            found.append(token.text)
        elif token.text == ")" and found[-1:] in (["TRUE("], ["FALSE("]):
            found[-1] = str(found[-1])[:-1]  # LibreOffice writes TRUE as TRUE()
        elif token.kind == "name" and token.text.startswith("[0]!"):
            found.append(split_sheet(token.text)[1].upper())
        elif token.kind != "space":
            found.append(token.text.upper())
    return found


def as_typed(formula: Formula) -> str:
    """With an array formula's extent, which is part of what it does."""
    if formula.array is None or formula.spills or formula.array.size == 1:
        return f"={formula.text}"
    return f"{{={formula.text}}} in {split_sheet(str(formula.array))[1]}"
