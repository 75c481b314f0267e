"""What the words of a heading or a note speak of, and whether they change the meaning of a symbol beside them."""

import re
import unicodedata
from enum import Enum, auto
from functools import cache, lru_cache

from xlconfine.inputs.data import load


class Sense(Enum):
    """Each has a list of words in data/words.toml or data/harmless.toml."""

    AXIAL = auto()
    MOMENT = auto()
    SHEAR = auto()
    TORSION = auto()
    LOAD = auto()
    ECCENTRICITY = auto()
    SIZE = auto()
    SECTION = auto()
    HEIGHT = auto()
    LENGTH = auto()
    ACTION = auto()
    FACTORED = auto()
    DESIGN = auto()
    SERVICE = auto()
    RATIO = auto()
    CAPACITY = auto()
    TENSION = auto()
    COMPRESSION = auto()
    POSITIVE = auto()
    NEGATIVE = auto()
    STOREY = auto()
    MEMBER = auto()
    EXTENT = auto()
    CASE = auto()
    BARS = auto()
    TIES = auto()
    CONCRETE = auto()
    ROUND = auto()
    HOLLOW = auto()
    ODD_SHAPE = auto()
    UNRELATED = auto()
    RECORD = auto()
    PLACE = auto()
    MATERIAL = auto()
    IDENTIFIER = auto()


FORCES = frozenset({Sense.AXIAL, Sense.MOMENT, Sense.SHEAR, Sense.TORSION})
# The force that each field of a factored load is.
FORCE_OF = {
    "N": Sense.AXIAL,
    "M": Sense.MOMENT,
    "My": Sense.MOMENT,
    "Vx": Sense.SHEAR,
    "Vy": Sense.SHEAR,
    "torsion": Sense.TORSION,
}
_UNMARKED = str.maketrans({"ı": "i", "ł": "l", "đ": "d", "ø": "o", "æ": "ae"})
_SIGNS_IN_WORDS = (
    (re.compile(r"\(\s*[-−–]\s*\)|[-−–]ve\b|<\s*0|(?<=\w)\s[-−–]\s*$"), " negative "),
    (re.compile(r"\(\s*\+\s*\)|\+ve\b|>\s*0|\+\s*$"), " positive "),
    (re.compile(r"\bg/m[2²]"), " density "),
    (re.compile(r"[€$£¥₺₽₹]"), " cost "),
    # 'No' is a number only at either end: 'Carga no topo' is a load.
    (re.compile(r"^\s*n(?:o\b|\s*[°º.#])|\bn(?:o|[°º])\W*$|№|#", re.IGNORECASE), " number "),
)
_FIRST_UNSPACED = 0x1100  # scripts from here on do not part their words with spaces
_LOAD_FACTOR = re.compile(r"\b1[.,]\d+\s*[x×*·]?\s*[^\W\d]")


def unaccented(text: str) -> str:
    marked = unicodedata.normalize("NFKD", text.casefold()).translate(_UNMARKED)
    return "".join(letter for letter in marked if not unicodedata.combining(letter))


@cache
def _pieces() -> dict[Sense, tuple[str, ...]]:
    """Each word as it is looked for in a text, with a space wherever a word must start or end."""

    def piece(word: str) -> str:
        if ord(word[0]) >= _FIRST_UNSPACED:
            return word
        return f" {word.replace('-', ' ')} ".replace(" *", "").replace("* ", "")

    lists = load("words") | load("harmless")["words"]
    return {sense: tuple(map(piece, unaccented(lists[sense.name.lower()]).split())) for sense in Sense}


@lru_cache(maxsize=2048)
def senses(text: str) -> frozenset[Sense]:
    text = text[:500]
    for sign, word in _SIGNS_IN_WORDS:
        text = sign.sub(word, text)
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text)  # AxialLoad
    spaced = " " + " ".join(words_in(unaccented(text))) + " "
    return frozenset(sense for sense, pieces in _pieces().items() if any(piece in spaced for piece in pieces))


def words_in(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", text)


def reverses_sign(text: str) -> bool:
    """Whether words say that compression is negative, or tension positive."""
    signs = {Sense.COMPRESSION, Sense.TENSION, Sense.POSITIVE, Sense.NEGATIVE}
    return any(
        senses(clause) & signs in ({Sense.COMPRESSION, Sense.NEGATIVE}, {Sense.TENSION, Sense.POSITIVE})
        for clause in re.split(r"[,;/，]|\.\s|\band\b", text)
    )


def says_tension(text: str) -> bool:
    """Whether words such as 'Uplift loads' say that, and nothing else."""
    words = [senses(word) for word in words_in(text)]
    of_a_load = {Sense.TENSION, Sense.LOAD, Sense.AXIAL, Sense.FACTORED, Sense.DESIGN}
    return any(Sense.TENSION in word for word in words) and all(word & of_a_load for word in words)


@lru_cache(maxsize=2048)
def is_unfactored(text: str) -> bool:
    found = senses(text)
    if re.search(r"\b(un|non|not)[- ]?factored|sin mayorar|non pond", text, re.IGNORECASE):
        return True
    return Sense.SERVICE in found and Sense.FACTORED not in found and not _LOAD_FACTOR.search(text)


def changes_load(text: str, name: str) -> bool:
    """Whether these words make the symbol of a factored load something else, as 'Uplift' does to P."""
    found, force = senses(text), FORCE_OF[name]
    if is_unfactored(text) or Sense.RATIO in found or (Sense.CAPACITY in found and "required" not in text.casefold()):
        return True
    if force is Sense.AXIAL and Sense.TENSION in found and found.isdisjoint((Sense.COMPRESSION, Sense.NEGATIVE)):
        return True
    is_another_force = force not in found and not found.isdisjoint(FORCES | {Sense.ECCENTRICITY})
    return is_another_force or (force is Sense.MOMENT and Sense.TORSION in found)
