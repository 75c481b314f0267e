"""How a sheet's own formulas and formats show a utilisation: as in `views.formats`, one that fails is never 1.000."""

from xlconfine.checks.result import MOST_RATIO_DECIMALS, RATIO_DECIMALS, ROUNDING
from xlconfine.templates.kit.syntax import first_of, literal

_MOST_THAT_PASSES = literal(1 + ROUNDING)
# A cell of a table has no room for more decimals.
UTILISATION = f'[>1.0005]0.000;[>{_MOST_THAT_PASSES}]">1.000";0.000'


def fails(utilisation: str) -> str:
    return f"{utilisation}>{_MOST_THAT_PASSES}"


def utilisation_words(utilisation: str) -> str:
    """A formula for its text, with as many decimals as it takes to show an excess."""
    enough = [(f"ROUND({utilisation},{n})>1", str(n)) for n in range(RATIO_DECIMALS, MOST_RATIO_DECIMALS)]
    decimals = f"IF({fails(utilisation)},{first_of(enough, str(MOST_RATIO_DECIMALS))},{RATIO_DECIMALS})"
    return f'IF({utilisation}>=1000,"> 999",FIXED({utilisation},{decimals},TRUE))'
