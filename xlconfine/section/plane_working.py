"""The forces on one plane of strain, as steps that a checker can follow by hand.

Forces are in N, compression positive, moments in Nmm and lengths in mm. Lever arms are measured towards the
compressed side, so the moments of the resistance come out positive.
"""

from typing import NamedTuple

import numpy as np

from xlconfine.models.working import Words, Working, suffixed
from xlconfine.quantity import ANGLE, AREA, FORCE, LENGTH, MOMENT, RATIO, STRAIN, STRESS, Array
from xlconfine.section.design_laws import DesignLaws, LawTexts
from xlconfine.section.geometry import Geometry, StrainPlanes
from xlconfine.section.strips import concrete_forces

LISTED_FORCES = 9  # a longer sum is given in words
SECTION = "the section"
ALONG_THE_LOAD = Words("solved: so that the resistance lies along the load")
_PLANE_SYMBOLS = ("c", "eps_top", "A_c", "f_c", "F_c", "x_c", "y_c", "Pn", "Mnx", "Mny", "eps_far", "phi_M")


class _Moment(NamedTuple):
    row: int  # among N, Mx and My
    nominal_symbol: str
    design_symbol: str


_MOMENTS = {"y": _Moment(1, "Mnx", "M_R"), "x": _Moment(2, "Mny", "My_R")}  # by the coordinate of its lever arm


class _Force(NamedTuple):
    """The force in the concrete, or in one layer of bars."""

    name: str  # the suffix of its symbols
    value: float
    arms: dict[str, float]  # its lever arms about the centroid, by "x" and "y"


class PlaneWorking:
    """Strain compatibility on one plane: the concrete, each layer of bars, and their resultants."""

    def __init__(
        self,
        geometry: Geometry,
        laws: DesignLaws,
        texts: LawTexts,
        angle: float,
        plane: StrainPlanes,
        working: Working,
        point: str,
    ) -> None:
        """`plane` holds one plane. `point` names it, where a calculation has several, and then ends its symbols."""
        self.texts = texts
        self.geometry, self.laws, self.plane, self.layers = geometry, laws, plane, geometry.layers(angle)
        (sine,), (cosine,) = plane.sine, plane.cosine
        self.sine, self.cosine = sine, cosine
        self.signs = {"y": -1.0 if cosine < 0 else 1.0, "x": -1.0 if sine < 0 else 1.0}
        has_moment = {"y": cosine or self.layers.y.any(), "x": sine or self.layers.x.any()}
        self.arms = [arm for arm in has_moment if has_moment[arm]]
        self.title, self.working = f"Forces at point {point}" if point else "Forces at the resistance", working
        if point:
            layers = range(1, len(self.layers.depth) + 1)
            own = [*_PLANE_SYMBOLS, *(f"{name}_{n}" for name in ("eps", "fs", "fd", "F") for n in layers)]
            results = {f"{name}_R": f"{name}_{point}" for name in ("N", "M", "My")}
            self.working = working.renamed(suffixed(point, *own) | results)

    def resistance(self, c: float, top: float, depth_text: str) -> Array:
        """The design N, Mx and My, for a neutral axis at the depth `c` and the strain `top` in the extreme fibre.

        `depth_text` is the equation of c; it is empty where c was solved for.
        """
        working, source = self.working, self.texts.source
        working.heading(self.title)
        if self.sine:
            angle = float(np.degrees(np.arctan2(self.sine, self.cosine)))
            working.step("theta", ALONG_THE_LOAD, angle, ANGLE, source)
        d_far = working.step(
            "d_far", Words("measured: from the compressed fibre"), self.layers.depth[-1], LENGTH, SECTION
        )
        c = working.step("c", depth_text or ALONG_THE_LOAD, c, LENGTH, source)
        is_past_pivot = top < self.laws.ultimate_strain
        equation = (
            Words("turned: about the pivot, as all is compressed") if is_past_pivot else self.texts.ultimate_strain
        )
        top = working.step("eps_top", equation, top, STRAIN, source)
        forces = [
            self._concrete_steps(),
            *(self._layer_steps(layer, c, top) for layer in range(len(self.layers.depth))),
        ]
        working.heading(self.title)
        return self._resultant_steps(forces, top * (d_far / c - 1))

    def _concrete_steps(self) -> _Force:
        """The force in the concrete, as its mean stress times the compressed area."""
        working, laws, concrete = self.working, self.laws, self.geometry.concrete
        force, Mx, My = laws.concrete.forces(concrete, self.plane)[:, 0]
        # The compressed area is the force of a unit stress, from the first strain that carries any.
        exact_area, _, _ = concrete_forces(concrete, self.plane, lambda _: 1.0, laws.concrete.kinks[:1])[:, 0]
        area = working.step("A_c", self.texts.compressed_area, exact_area, AREA, SECTION)
        stress = working.step("f_c", self.texts.concrete_stress, force / exact_area, STRESS, self.texts.source)
        value = working.step("F_c", "f_c*A_c", stress * area, FORCE, self.texts.source)
        return self._with_lever_arms("c", value, My / force, Mx / force, Words("integrated: to the centre of F_c"))

    def _layer_steps(self, layer: int, c: float, top: float) -> _Force:
        """The force in one layer of bars, less that of any concrete that they displace."""
        working, laws, source, n = self.working, self.laws, self.texts.source, layer + 1
        depth, area, x, y = (float(values[layer]) for values in self.layers)
        working.heading(self.title, row=f"bars {n}")
        area = working.step(f"As_{n}", Words("summed: the bars at this depth"), area, AREA, SECTION)
        depth = working.step(f"d_{n}", Words("measured: from the compressed fibre"), depth, LENGTH, SECTION)
        strain = working.step(f"eps_{n}", f"eps_top*(1 - d_{n}/c)", top * (1 - depth / c), STRAIN, source)
        equation = f"max(min(Es*eps_{n}, {self.texts.fy}), -{self.texts.fy})"
        stress, text = working.step(f"fs_{n}", equation, float(laws.bar_stress(strain)), STRESS, source), f"fs_{n}"
        if displaced := float(laws.displaced_stress(np.array(strain), top / c)):
            stress -= working.step(
                f"fd_{n}", Words("taken: f_c, as far as the bars lie in it"), displaced, STRESS, source
            )
            text = f"(fs_{n} - fd_{n})"
        value = working.step(f"F_{n}", f"As_{n}*{text}", area * stress, FORCE, source)
        return self._with_lever_arms(str(n), value, x, y, Words("measured: from the centroid"))

    def _with_lever_arms(self, name: str, value: float, x: float, y: float, how: str) -> _Force:
        """A force that acts at (x, y), with its lever arms as steps. `how` says how they were found."""
        coordinates = {"x": round(self.signs["x"] * x, 9) + 0.0, "y": round(self.signs["y"] * y, 9) + 0.0}
        arms = {arm: self.working.step(f"{arm}_{name}", how, coordinates[arm], LENGTH, SECTION) for arm in self.arms}
        return _Force(name, value, arms)

    def _resultant_steps(self, forces: list[_Force], net_tensile_strain: float) -> Array:
        """The design N, Mx and My: the sums of the forces and of their moments, times any strength reduction factor."""
        working, source, reduction = self.working, self.texts.source, self.laws.reduction_factor

        def summed(term: str, words: str) -> str:
            terms = [term.format(force.name) for force in forces]
            return " + ".join(terms) if len(terms) <= LISTED_FORCES else Words(f"summed: {words}")

        Pn = working.step("Pn", summed("F_{}", "every force"), sum(force.value for force in forces), FORCE, source)
        moments = {}
        for arm in self.arms:
            equation = summed(f"F_{{0}}*{arm}_{{0}}", f"every force times its {arm}")
            moment = sum(force.value * force.arms[arm] for force in forces)
            moments[arm] = working.step(_MOMENTS[arm].nominal_symbol, equation, moment, MOMENT, source)
        factor, factor_text = 1.0, ""
        if reduction is not None:
            net_tensile_strain = working.step("eps_far", "eps_top*(d_far/c - 1)", net_tensile_strain, STRAIN, source)
            factor = float(reduction(np.array(net_tensile_strain)))
            factor = working.step("phi_M", self.texts.reduction_factor, factor, RATIO, source)
            factor_text = "phi_M*"
        resistance = np.array([working.step("N_R", f"{factor_text}Pn", factor * Pn, FORCE, source), 0.0, 0.0])
        for arm, moment in moments.items():
            row, nominal, design = _MOMENTS[arm]
            factored = working.step(design, factor_text + nominal, factor * moment, MOMENT, source)
            resistance[row] = self.signs[arm] * factored
        return resistance
