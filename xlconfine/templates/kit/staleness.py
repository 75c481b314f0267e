"""Formulas by which a sheet sees, under manual calculation, that an input is no longer what was calculated.

The digest of the inputs takes in every letter of every cell, by its place. Over a building's loads that is slow, so
it is empty while calculation is automatic. Calc says that it is automatic during every calculation, F9 too. So there
the digest that is kept is empty, and any edit at all makes the verdict old.
"""

from collections.abc import Callable, Sequence

from xlconfine.templates.kit.syntax import Area, first_of

# The word is in the user's language. Where it is not recognised, the digest is always worked.
IS_MANUAL = 'IFERROR(LEFT(INFO("recalc"),3)<>"Aut",TRUE)'
IS_CALC = "ISNUMBER(TRUE)"
_ROWS_TRIED = [2**power for power in range(6, 20)]

Keep = Callable[[str, str, bool], None]  # gives a name to a cell with a formula, which may be an array formula


def digest(ranges: Sequence[tuple[str, Area]], keep: Keep) -> str:
    """An array formula for a text that changes when any cell does. Each range has its reference and its area."""
    parts = [_of_one(cells, area, f"typed_{number}", keep) for number, (cells, area) in enumerate(ranges, 1)]
    joined = '&"|"&'.join(parts)
    return f'IF({IS_MANUAL},IFERROR({joined},"error"),"")'


def _of_one(cells: str, area: Area, name: str, keep: Keep) -> str:
    """Each row is joined into one text, and each of its letters has a weight that no others can add up to."""
    rows, letters = f"{name}_rows", f"{name}_letters"
    # A range that runs to the end of its sheet is taken only as far as it is filled. COUNTA sees what is added below.
    enough = [(f"COUNTA(OFFSET({cells},0,0,{n}))=COUNTA({cells})", str(n)) for n in _ROWS_TRIED]
    is_endless = area.bottom - area.top > _ROWS_TRIED[-1]
    keep(rows, f"=IF({IS_MANUAL},{first_of(enough if is_endless else [], f'ROWS({cells})')},1)", False)
    columns = (f'IFERROR(OFFSET({cells},0,{at},{rows},1)&"|","#")' for at in range(area.right - area.left + 1))
    row = "&".join(columns)
    keep(letters, f"=IF({IS_MANUAL},MAX(LEN({row})),1)", True)
    across, down = f"COLUMN(OFFSET({cells},0,0,1,{letters}))", f"ROW(OFFSET({cells},0,0,{rows},1))"
    codes = f'UNICODE(MID({row},{across}-{area.left},1)&" ")'
    return f'COUNTA({cells})&"|"&COUNT({cells})&"|"&SUMPRODUCT({codes}*SIN({down})*SIN(SQRT(2)*{across}))'
