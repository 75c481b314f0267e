"""The errors that people make under this guide."""

from collections.abc import Callable, Iterator, Mapping

from xlconfine.codes.en1998_3.options import SeismicOptions
from xlconfine.codes.en1998_3.symbols import REVERSED
from xlconfine.member.column import Column
from xlconfine.member.load_case import LoadCase
from xlconfine.models.known_error import Change, KnownError, set_to, taken_from
from xlconfine.models.working import Step

_ENDINGS = ("", "_b", REVERSED, f"{REVERSED}_b")

Rework = Callable[[float, Callable[[str], float]], float]  # (the right value, this plane's steps by symbol)


def _in_each_plane(symbol: str, rework: Rework) -> dict[str, Change]:
    """The same change to a step in each direction and sense of bending."""

    def change(ending: str) -> Change:
        return lambda value, steps: rework(value, lambda name: steps.get(name + ending, steps.get(name, 0.0)))

    return {symbol + ending: change(ending) for ending in _ENDINGS}


def _with_misprinted_exponent(value: float, step: Callable[[str], float]) -> float:
    """theta_um as Eq A.1 gives it with -0.225 in place of 0.225."""
    if not step("omega"):  # the curvature method has no such exponent
        return value
    return value * (max(0.01, step("omega2")) / max(0.01, step("omega")) * (step("fc_50") or step("fc"))) ** -0.45


def _rotation_errors(column: Column) -> Iterator[KnownError]:
    yield KnownError(
        "the misprinted exponent (-0.225 for 0.225)", _in_each_plane("theta_um", _with_misprinted_exponent)
    )
    yield KnownError("a missed factor: gamma_el", set_to(1.0, "gamma_el"))
    yield KnownError("gamma_el = 1.15, which is for shear", set_to(1.15, "gamma_el"))
    yield KnownError("a missed factor: that for old detailing", set_to(1.0, "k_det"))
    yield KnownError("a missed factor: that for the lap", set_to(1.0, "k_lap"))
    yield KnownError(
        "the capacity at NC for that at this limit state", _in_each_plane("theta_R", lambda _, step: step("theta_u"))
    )
    yield KnownError("the whole length for the shear span", _in_each_plane("Lv", lambda value, _: 2 * value))
    yield KnownError("a wrong av", _in_each_plane("a_v", lambda value, _: 1 - value))
    yield KnownError("ties or wrap taken as fully effective", set_to(1.0, "alpha_w"))
    yield KnownError("ties or wrap taken as fully effective", set_to(1.0, "alpha_f"))
    yield KnownError(
        "the wrap's strength for its effective stress", _in_each_plane("f_fe", lambda _, step: step("f_f"))
    )
    yield KnownError("one face of the wrap for both", _in_each_plane("rho_f", lambda value, _: value / 2))
    yield KnownError(
        "the bars between the faces left out of omega",
        _in_each_plane("omega", lambda value, step: value * step("As1") / (step("As1") + step("Asv"))),
    )
    options = SeismicOptions.of(column)
    yield KnownError(
        "partial factors on a ductile mechanism",
        {"fc": lambda value, _: value / options.gamma_c, "fs": lambda value, _: value / options.gamma_s},
    )


def _shear_errors() -> Iterator[KnownError]:
    def misprinted(_: float, step: Callable[[str], float]) -> float:
        degrading = step("Vc") + step("Vw") + step("Vf")
        return (step("VN") + (1 - 0.05 * min(0.5, step("mu_pl"))) * degrading) / step("gamma_elV")

    yield KnownError("the misprinted cap on the ductility (0.5 for 5)", _in_each_plane("VR", misprinted))
    yield KnownError("no cyclic loss of shear resistance", _in_each_plane("mu_pl", lambda *_: 0.0))
    yield KnownError("the whole ductility for its plastic part", _in_each_plane("mu_pl", lambda value, _: value + 1))
    yield KnownError("a missed factor: gamma_el", set_to(1.0, "gamma_elV"))
    yield KnownError("gamma_el = 1.5, which is for rotation", set_to(1.5, "gamma_elV"))
    yield KnownError("no partial factors on a brittle mechanism", taken_from("fc", "fc_d") | taken_from("fyw", "fyw_d"))
    yield KnownError("one leg of the ties for all of them", _in_each_plane("legs", lambda *_: 1.0))


def known_errors(column: Column, load: LoadCase, ours: Mapping[str, Step]) -> Iterator[KnownError]:
    """Each error, as a change to the right steps or to the inputs."""
    yield from _rotation_errors(column)
    yield from _shear_errors()
    if load.rotation != load.rotation_y:
        yield KnownError("the axes swapped", inputs={"rotation": load.rotation_y, "rotation_y": load.rotation})
