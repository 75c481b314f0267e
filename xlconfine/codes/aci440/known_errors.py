"""The errors that people make under this guide."""

from collections.abc import Iterator, Mapping

from xlconfine.member.column import Column
from xlconfine.member.load_case import LoadCase
from xlconfine.models.known_error import Change, KnownError, set_to
from xlconfine.models.working import Step

_PHI = {  # each value that is taken by mistake, and where it belongs
    0.65: "a tied column's",
    0.7: "that of older editions",
    0.75: "that of a spiral, or of shear",
    0.9: "that of a beam",
}


def known_errors(column: Column, load: LoadCase, ours: Mapping[str, Step]) -> Iterator[KnownError]:
    """Each error, as a change to the right steps, which are `ours`. A change is a function of (value, steps)."""
    for phi, whose in _PHI.items():
        cause = f"a wrong phi: {phi:g}, which is {whose}"
        for symbols in (("phi",), ("phi_M",), ("phi_M_B", "phi_M_C"), ("phi_V",)):
            if any(symbol in ours and ours[symbol].value != phi for symbol in symbols):
                yield KnownError(cause, set_to(phi, *symbols))
    yield KnownError("a missed factor: phi", set_to(1.0, "phi_M", "phi_M_B", "phi_M_C"))
    yield KnownError("a missed factor: phi", set_to(1.0, "phi_V"))
    yield KnownError(
        "a wrong factor for accidental eccentricity", set_to(0.85 if column.ties.tie_type == "tied" else 0.8, "a")
    )
    fcc, fy = "fcc_A" if "fcc_A" in ours else "fcc", column.bars.fy or 0.0

    def at_full_strength(_: float, steps: Mapping[str, float]) -> float:
        return steps["a"] * steps["phi"] * (steps[fcc] * (steps["Ag"] - steps["Ast"]) + fy * steps["Ast"])

    def on_the_whole_of_Pc(axis: str) -> Change:
        return lambda _, steps: max(steps[f"Cm_{axis}"] / (1 - load.axial / steps[f"Pc_{axis}"]), 1.0)

    yield KnownError("a missed factor: 0.85 on the concrete", {"NRd": at_full_strength})
    yield KnownError("a missed cap: 550 MPa on fy", set_to(fy, "fy_c"))
    yield KnownError("psi_f = 0.85, which is for a wrap that is not complete", set_to(0.85, "psi_fv"))
    yield KnownError("a missed factor: psi_f", set_to(1.0, "psi_fv"))
    yield KnownError(
        "a missed cap: the 0.004 strain limit in shear",
        {"eps_fv": lambda value, steps: 0.75 * steps.get("CE", 0) * steps.get("eps_f", 0) or value},
    )
    yield KnownError("a missed cap: the limit on Vs + Vf", set_to(1e12, "Vsf_max_h", "Vsf_max_b"))
    yield KnownError("no allowance for sustained load", set_to(0.0, "beta_dns"))
    for axis in "xy":
        if f"Pc_{axis}" in ours:
            yield KnownError("a missed factor: 0.75 on Pc", {f"delta_{axis}": on_the_whole_of_Pc(axis)})
