"""A design guide: its concrete, and a list of checks."""

from collections.abc import Awaitable, Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from xlconfine.checks.cases import AlikeCases, Cases
from xlconfine.checks.result import Outcome
from xlconfine.errors import InputError
from xlconfine.member.column import Column, Options
from xlconfine.member.field import Field
from xlconfine.member.load_case import Axis, LoadCase
from xlconfine.models.result import Confinement, Model
from xlconfine.models.working import Provision, Working
from xlconfine.quantity import Array, Mask, Real
from xlconfine.remarks import Remark
from xlconfine.section.interaction_surface import InteractionSurface

if TYPE_CHECKING:
    from xlconfine.checks.context import DesignContext


@dataclass(frozen=True, eq=False)
class Check:
    """`run` takes all of a column's cases at once. Given one case and a `Recording`, it gives the steps.

    It is `async` if it has loads to solve on the section, so that those of many columns are solved together.
    """

    run: Callable[["DesignContext", Cases, Working], Iterable[Outcome] | Awaitable[Iterable[Outcome]]]
    reads: frozenset[str]  # fields, besides those of the guide's concrete
    remedy: str  # what would help where no wrap does
    wrap_helps: bool = True  # if it does, more plies must never raise a utilisation

    def reading(self, *fields: str) -> "Check":
        """The same check, with the fields that one guide's clauses add."""
        return replace(self, reads=self.reads.union(fields))


class Magnified(NamedTuple):
    """The sizes of the design moments about one axis of a column that has a length, in Nmm."""

    moment: Real  # the case's own, with any second-order moment
    least_moment: Real  # the same for the least eccentricity; 0 where the guide sets none
    load_limit: Real | None  # the compression in N at which it is too slender; None for a short column
    remarks: tuple[Remark, ...] = ()


Magnifier = Callable[[AlikeCases], Magnified]


@dataclass(frozen=True, eq=False)
class SectionRules:
    """How a guide finds the resistance to axial load and bending. Forces are in N."""

    axial: Callable[["DesignContext", Working, bool], float]  # NRd in compression; the flag: bending is worked too
    tension: Callable[[Column, Working], float]  # NRd in tension, as a positive number
    surfaces: Callable[["DesignContext", Working], list[InteractionSurface]]  # unwrapped first, and its own plies last
    slenderness: Callable[[Column, Axis, Working], Magnifier]
    axial_clause: Provision
    bending_clause: Provision  # without the wrap
    wrapped_clause: Provision
    biaxial_clause: Provision  # with it
    slenderness_clause: Provision
    eccentricity_clause: Provision
    # On crediting the wrap under loads with the rows N, Mx and My: each with the loads of which it is true.
    wrap_warnings: Callable[[Column, Array], list[tuple[Mask, Remark]]] = lambda column, loads: []


@dataclass(frozen=True, eq=False)
class Guide:
    title: str
    model: Model  # its concrete; this has the guide's name
    spellings: tuple[str, ...]
    checks: tuple[Check, ...]  # of two that are used equally, the earlier governs
    options: type[Options]
    fields: tuple[Field, ...]  # those of its options
    provisions: tuple[Provision, ...]  # every one that it uses, for the manual
    for_ductility: Callable[[Column, Working], tuple[Column, Confinement]]  # design materials, no member factor
    section: SectionRules | None = None
    in_bending: Model | None = None  # its concrete under a moment, if that differs

    @property
    def name(self) -> str:
        return self.model.name

    @cached_property
    def reads(self) -> frozenset[str]:
        return self.model.uses.union(*(check.reads for check in self.checks))

    @property
    def section_fields(self) -> frozenset[str]:
        """The fields that the strength of a section can depend on, besides its concrete and bars."""
        return frozenset({"tie_type", *(field.name for field in self.fields)})

    @property
    def rules(self) -> SectionRules:
        if self.section is None:
            raise InputError(f"{self.name} has no N-M diagram of its own: name another guide")
        return self.section

    def concrete(self, load: LoadCase) -> Model:
        return self.in_bending if self.in_bending and load.has_moment else self.model
