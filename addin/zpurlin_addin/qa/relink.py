"""Freeing a workbook's ZP_ calls from the place where the add-in was when it was saved."""

import re
from dataclasses import dataclass
from html import escape, unescape
from io import BytesIO
from posixpath import basename, dirname, join, normpath
from zipfile import ZipFile

from zpurlin_addin.files.formulas import with_plain_calls
from zpurlin_addin.files.package import with_parts
from zpurlin_addin.files.workbook import Workbook

_WORKBOOK, _RELATIONS, _CONTENT_TYPES = "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "[Content_Types].xml"
# Cells, conditional formats, validations, the calculated columns of tables, and names.
_FORMULA = re.compile(r"(<(?:\w+:)?(?:f|formula[12]?|calculatedColumnFormula|definedName)(?:\s[^>]*)?(?<!/)>)([^<]+)")
_LINKED_CALL = re.compile(r"\[(\d+)\]!ZP_", re.IGNORECASE)
_LINK = re.compile(r'<(?:\w+:)?externalReference\s[^>]*?\w+:id="([^"]+)"[^>]*/>')
_NO_LINKS = re.compile(r"<(?:\w+:)?externalReferences>\s*</(?:\w+:)?externalReferences>")


@dataclass(frozen=True)
class Relinked:
    data: bytes
    formulas: int  # as the file holds them: a formula that is shared by many cells counts once
    links_removed: int
    links_left: int  # to the add-in, which are still used or cannot go without renumbering later links


def relinked(workbook: Workbook) -> Relinked:
    """The file with plain calls and without its link to the add-in. Stored values and all other parts are kept."""
    with ZipFile(BytesIO(workbook.data)) as archive:
        texts = (part for part in archive.namelist() if part.endswith((".xml", ".rels", ".vml")))
        old = {part: archive.read(part).decode(errors="surrogateescape") for part in texts}
    new: dict[str, str | None] = {}
    links: set[int] = set()
    count = 0

    def plain(found: re.Match[str]) -> str:
        nonlocal count
        formula = unescape(found[2])
        if (changed := with_plain_calls(formula)) == formula:
            return found[0]
        count += 1
        links.update(map(int, _LINKED_CALL.findall(formula)))
        return found[1] + escape(changed, quote=False)

    for part, xml in old.items():
        holds_formulas = part == _WORKBOOK or part in workbook.sheets.values() or part.startswith("xl/tables/")
        new[part] = _FORMULA.sub(plain, xml) if holds_formulas else xml
    listed = len(_LINK.findall(old.get(_WORKBOOK, "")))
    links &= set(range(1, listed + 1))
    removed = 0
    # Formulas know a link by its place in the list, so only the last can go.
    while (last := listed - removed) in links and not _is_used(last, new):
        _remove_last_link(new)
        removed += 1
    changed = {
        part: None if xml is None else xml.encode(errors="surrogateescape")
        for part, xml in new.items()
        if xml != old.get(part)
    }
    return Relinked(with_parts(workbook.data, changed), count, removed, len(links) - removed)


def _is_used(link: int, parts: dict[str, str | None]) -> bool:
    return any(f"[{link}]" in xml for part, xml in parts.items() if xml and part != "xl/sharedStrings.xml")


def _remove_last_link(parts: dict[str, str | None]) -> None:
    book, relations, types = (parts[part] or "" for part in (_WORKBOOK, _RELATIONS, _CONTENT_TYPES))
    link = list(_LINK.finditer(book))[-1]
    parts[_WORKBOOK] = _NO_LINKS.sub("", book[: link.start()] + book[link.end() :])
    relation = re.search(rf'<Relationship\s(?=[^>]*\bId="{re.escape(link[1])}")[^>]*Target="([^"]+)"[^>]*/>', relations)
    if relation:
        target = normpath(join("/xl", relation[1])).lstrip("/")
        parts[_RELATIONS] = relations.replace(relation[0], "")
        parts[_CONTENT_TYPES] = re.sub(rf'<Override\s[^>]*PartName="/{re.escape(target)}"[^>]*/>', "", types)
        parts[target] = parts[f"{dirname(target)}/_rels/{basename(target)}.rels"] = None
