"""What the name of a load case says of it: a factored combination, a service case, or one load alone."""

import re
from collections.abc import Collection
from functools import cache, lru_cache

from xlconfine.inputs.data import load
from xlconfine.inputs.labels import key
from xlconfine.inputs.senses import Sense, is_unfactored, senses
from xlconfine.inputs.units import find_unit

NUMBERED = re.compile(r"(\d+)(?:\s+|\s*:\s*)(?=\S)")  # as STAAD puts a number before a title
_FACTOR = re.compile(r"(?<![\d.,])(\d[.,]\d+)\s*[x×*·]?\s*(\(|[^\W\d][\w/²]*)")
_SUM = re.compile(r"[^\W\d]\w*\)?\s*[+±]\s*\w")


@cache
def _pattern(name: str) -> re.Pattern[str]:
    pattern = load("cases")[name]
    if name in ("gravity", "lateral"):
        pattern = rf"(?:{pattern})[ _-]?(?:loads?)?[ _-]?[+-]?[xyz]?[+-]?\d?"
    return re.compile(pattern, re.IGNORECASE)


def title_of(case: str) -> str:
    """The name of a case without the number that STAAD puts before it."""
    number = NUMBERED.match(case)
    return case[number.end() :] if number else case


@lru_cache(maxsize=4096)
def is_factored(case: str) -> bool:
    """Whether it shows a load factor, as 1.2D does and neither 1.0D nor 2.5kPa does, or says that it is ultimate."""
    for factor, load_name in _FACTOR.findall(case):
        if float(factor.replace(",", ".")) != 1 and (len(load_name) == 1 or find_unit(load_name) is None):
            return True
    return bool(_pattern("ultimate").search(case)) or (Sense.FACTORED in senses(case) and not is_unfactored(case))


@lru_cache(maxsize=4096)
def is_combination(case: str) -> bool:
    return is_factored(case) or bool(_pattern("combination").search(title_of(case)))


def is_sum(case: str) -> bool:
    return bool(_SUM.search(case))


def is_single(case: str) -> bool:
    return any(_pattern(kind).fullmatch(title_of(case)) for kind in ("gravity", "lateral"))


def is_service(text: str) -> bool:
    """Whether it names a service case. 'Permanent' and 'accidental' do not: they name design situations too."""
    return bool(_pattern("service").search(text))


@lru_cache(maxsize=4096)
def seems_unfactored(case: str) -> bool:
    return is_service(case) or bool(_pattern("gravity").fullmatch(title_of(case)))


@lru_cache(maxsize=4096)
def may_be_gravity_load(case: str) -> bool:
    """Whether it is named like one dead or live load, in any language that is known."""
    title = title_of(case)
    is_named_so = (
        _pattern("gravity").fullmatch(title) or _pattern("perhaps_gravity").match(title) or is_unfactored(title)
    )
    return bool(is_named_so) and not (is_combination(case) or is_sum(case) or may_be_service_case(case))


def may_be_service_case(case: str) -> bool:
    return is_service(case) or bool(_pattern("perhaps_service").match(title_of(case)))


@lru_cache(maxsize=4096)
def may_be_unfactored(case: str) -> bool:
    """Whether it is named like one load, like a service case, or like a sum with no factor over 1."""
    if (may_be_service_case(case) or _is_sum_at_working_load(case)) and not _pattern("ultimate").search(case):
        return True
    return not is_combination(case) and (
        is_single(case) or is_sum(case) or may_be_gravity_load(case) or _is_action(case)
    )


def _is_sum_at_working_load(case: str) -> bool:
    """Whether it is like D+0.75L+0.75W. Seismic combinations are not, though they have no factor over 1 either."""
    factors = [float(factor.replace(",", ".")) for factor, _ in _FACTOR.findall(case)]
    return is_sum(case) and bool(factors) and max(factors) <= 1 and not _pattern("earthquake").search(case)


def are_unfactored(cases: Collection[str]) -> bool:
    """Whether there is no combination among them. 'Wind' alone may be short for a combination with wind."""
    others = [case for case in cases if not (seems_unfactored(case) or (is_unfactored(case) and not is_factored(case)))]
    return not others or (len(others) < len(cases) and all(is_single(case) or _is_action(case) for case in others))


def heads_combinations(heading: str) -> bool:
    return bool(_pattern("heading_of_combinations").fullmatch(key(heading)))


def heads_single_loads(heading: str) -> bool:
    return bool(_pattern("heading_of_single_loads").fullmatch(key(heading)))


def _is_action(case: str) -> bool:
    """Whether it is one word for an action, such as Viento or Sisma."""
    return case.isalpha() and senses(case) == {Sense.ACTION} and case.casefold() != "gravity"
