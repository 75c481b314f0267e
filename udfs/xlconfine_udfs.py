"""The XC_ functions as xlwings UDFs.

They can also be called from Python, with numbers, text, lists (a column) or lists of rows. A result is
one value or a list of rows, and an error is text that starts with `#VALUE!` or `#NUM!`.
"""

# Generated from the catalogue by `python -m xlconfine.hosts.generate`. Do not edit.
# ruff: noqa: E501, E741, RUF100
# fmt: off

from typing import Any

import xlwings as xw

from xlconfine.hosts.excel.long_text import CutToFit
from xlconfine.hosts.udf_call import run


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("model", ndim=2, err_to_str=True, doc="A model name from XC_HELP(\"models\"), as text. Default: the column's model, or the usual one for it.")
@xw.ret(CutToFit)
def XC_FL(column: Any, model: Any = None) -> Any:
    """Effective lateral pressure at the end of the curve, in MPa (US: ksi)."""
    return run("XC_FL", column, model)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("model", ndim=2, err_to_str=True, doc="A model name from XC_HELP(\"models\"), as text. Default: the column's model, or the usual one for it.")
@xw.ret(CutToFit)
def XC_FCC(column: Any, model: Any = None) -> Any:
    """Confined strength: the highest stress that the curve reaches, in MPa (US: ksi)."""
    return run("XC_FCC", column, model)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("model", ndim=2, err_to_str=True, doc="A model name from XC_HELP(\"models\"), as text. Default: the column's model, or the usual one for it.")
@xw.ret(CutToFit)
def XC_ECU(column: Any, model: Any = None) -> Any:
    """Ultimate strain: where the curve ends, as a plain ratio."""
    return run("XC_ECU", column, model)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("model", ndim=2, err_to_str=True, doc="A model name from XC_HELP(\"models\"), as text. Default: the column's model, or the usual one for it.")
@xw.ret(CutToFit)
def XC_RESULT(column: Any, model: Any = None) -> Any:
    """Table with a row for each column: name, model, fl, fcc, ecc, fcu, ecu and status. Stresses in MPa (US: ksi)."""
    return run("XC_RESULT", column, model)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("model", ndim=2, err_to_str=True, doc="A model name from XC_HELP(\"models\"), as text. Default: the column's model, or the usual one for it.")
@xw.ret(CutToFit)
def XC_CHECK(column: Any, model: Any = None) -> Any:
    """OK, or the errors and warnings in words, with any inputs that the model ignores. Text, never an error."""
    return run("XC_CHECK", column, model)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.ret(CutToFit)
def XC_COMPARE(column: Any) -> Any:
    """Table of every model for one column, with the reason where one does not apply. Stresses in MPa (US: ksi)."""
    return run("XC_COMPARE", column)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("model", ndim=2, err_to_str=True, doc="A model name from XC_HELP(\"models\"), as text. Default: the column's model, or the usual one for it.")
@xw.arg("points", ndim=2, err_to_str=True, doc="Number of rows, 3 to 10,000. Default 50.")
@xw.ret(CutToFit)
def XC_CURVE(column: Any, model: Any = None, points: Any = None) -> Any:
    """Table of strain and stress (MPa; US: ksi), then pressure and hoop strain where the model has them. It holds the origin, the peak and the end."""
    return run("XC_CURVE", column, model, points)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("strain", ndim=2, err_to_str=True, doc="Axial strain as a plain ratio, compression positive. For a schedule: one row, or a row for each column.")
@xw.arg("model", ndim=2, err_to_str=True, doc="A model name from XC_HELP(\"models\"), as text. Default: the column's model, or the usual one for it.")
@xw.ret(CutToFit)
def XC_STRESS(column: Any, strain: Any, model: Any = None) -> Any:
    """Stress on the curve at given strains, in MPa (US: ksi). A strain past the end of the curve is an error."""
    return run("XC_STRESS", column, strain, model)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("points", ndim=2, err_to_str=True, doc="Number of points each way, 2 to 201. Default 21.")
@xw.arg("component", ndim=2, err_to_str=True, doc="Which principal pressure, as text: least (radial in a ring; the default) or greatest.")
@xw.ret(CutToFit)
def XC_FIELD(column: Any, points: Any = None, component: Any = None) -> Any:
    """Grid of the confining pressure at the end of the curve, in MPa (US: ksi), with x across the top and y down the side. Cells outside the concrete are empty. For the Lignola models."""
    return run("XC_FIELD", column, points, component)


@xw.func(category="xlconfine")
@xw.arg("fco", ndim=2, err_to_str=True, doc="Unconfined cylinder strength, in MPa.")
@xw.arg("b", ndim=2, err_to_str=True, doc="One whole side, in mm.")
@xw.arg("h", ndim=2, err_to_str=True, doc="The other whole side, in mm.")
@xw.arg("tf", ndim=2, err_to_str=True, doc="Thickness of the whole jacket, all plies, in mm.")
@xw.arg("Ef", ndim=2, err_to_str=True, doc="Modulus of the wrap along its fibres, in MPa.")
@xw.arg("eps_l", ndim=2, err_to_str=True, doc="Hoop strain of the wrap at rupture, used as given, as a plain number.")
@xw.arg("eps_co", ndim=2, err_to_str=True, doc="Strain at the unconfined peak, as a plain number. Default 0.002.")
@xw.arg("nu", ndim=2, err_to_str=True, doc="Dilation ratio of the concrete (or the word iterate), as a plain number. Default 0.5.")
@xw.ret(CutToFit)
def XC_RECT_FL(fco: Any, b: Any, h: Any, tf: Any, Ef: Any, eps_l: Any, eps_co: Any = None, nu: Any = None) -> Any:
    """Effective lateral pressure in MPa of a wrapped solid rectangle, by lignola-rect. A mean value. Arguments may be ranges."""
    return run("XC_RECT_FL", fco, b, h, tf, Ef, eps_l, eps_co, nu)


@xw.func(category="xlconfine")
@xw.arg("fco", ndim=2, err_to_str=True, doc="Unconfined cylinder strength, in MPa.")
@xw.arg("b", ndim=2, err_to_str=True, doc="One whole side, in mm.")
@xw.arg("h", ndim=2, err_to_str=True, doc="The other whole side, in mm.")
@xw.arg("tf", ndim=2, err_to_str=True, doc="Thickness of the whole jacket, all plies, in mm.")
@xw.arg("Ef", ndim=2, err_to_str=True, doc="Modulus of the wrap along its fibres, in MPa.")
@xw.arg("eps_l", ndim=2, err_to_str=True, doc="Hoop strain of the wrap at rupture, used as given, as a plain number.")
@xw.arg("eps_co", ndim=2, err_to_str=True, doc="Strain at the unconfined peak, as a plain number. Default 0.002.")
@xw.arg("nu", ndim=2, err_to_str=True, doc="Dilation ratio of the concrete (or the word iterate), as a plain number. Default 0.5.")
@xw.ret(CutToFit)
def XC_RECT_FCC(fco: Any, b: Any, h: Any, tf: Any, Ef: Any, eps_l: Any, eps_co: Any = None, nu: Any = None) -> Any:
    """Confined strength in MPa of a wrapped solid rectangle, by lignola-rect. A mean value. Arguments may be ranges."""
    return run("XC_RECT_FCC", fco, b, h, tf, Ef, eps_l, eps_co, nu)


@xw.func(category="xlconfine")
@xw.arg("fco", ndim=2, err_to_str=True, doc="Unconfined cylinder strength, in MPa.")
@xw.arg("b", ndim=2, err_to_str=True, doc="One whole side, in mm.")
@xw.arg("h", ndim=2, err_to_str=True, doc="The other whole side, in mm.")
@xw.arg("tf", ndim=2, err_to_str=True, doc="Thickness of the whole jacket, all plies, in mm.")
@xw.arg("Ef", ndim=2, err_to_str=True, doc="Modulus of the wrap along its fibres, in MPa.")
@xw.arg("eps_l", ndim=2, err_to_str=True, doc="Hoop strain of the wrap at rupture, used as given, as a plain number.")
@xw.arg("eps_co", ndim=2, err_to_str=True, doc="Strain at the unconfined peak, as a plain number. Default 0.002.")
@xw.arg("nu", ndim=2, err_to_str=True, doc="Dilation ratio of the concrete (or the word iterate), as a plain number. Default 0.5.")
@xw.ret(CutToFit)
def XC_RECT_ECU(fco: Any, b: Any, h: Any, tf: Any, Ef: Any, eps_l: Any, eps_co: Any = None, nu: Any = None) -> Any:
    """Ultimate strain of a wrapped solid rectangle, by lignola-rect. A mean value. Arguments may be ranges."""
    return run("XC_RECT_ECU", fco, b, h, tf, Ef, eps_l, eps_co, nu)


@xw.func(category="xlconfine")
@xw.arg("fco", ndim=2, err_to_str=True, doc="Unconfined cylinder strength, in MPa.")
@xw.arg("D", ndim=2, err_to_str=True, doc="Outer diameter of a circle, in mm.")
@xw.arg("Di", ndim=2, err_to_str=True, doc="Diameter of the hole (0 if solid), in mm.")
@xw.arg("tf", ndim=2, err_to_str=True, doc="Thickness of the whole jacket, all plies, in mm.")
@xw.arg("Ef", ndim=2, err_to_str=True, doc="Modulus of the wrap along its fibres, in MPa.")
@xw.arg("eps_l", ndim=2, err_to_str=True, doc="Hoop strain of the wrap at rupture, used as given, as a plain number.")
@xw.arg("eps_co", ndim=2, err_to_str=True, doc="Strain at the unconfined peak, as a plain number. Default 0.002.")
@xw.ret(CutToFit)
def XC_CIRC_FL(fco: Any, D: Any, Di: Any, tf: Any, Ef: Any, eps_l: Any, eps_co: Any = None) -> Any:
    """Effective lateral pressure in MPa of a wrapped circle, solid or hollow, by lignola-hollow. A mean value. Arguments may be ranges."""
    return run("XC_CIRC_FL", fco, D, Di, tf, Ef, eps_l, eps_co)


@xw.func(category="xlconfine")
@xw.arg("fco", ndim=2, err_to_str=True, doc="Unconfined cylinder strength, in MPa.")
@xw.arg("D", ndim=2, err_to_str=True, doc="Outer diameter of a circle, in mm.")
@xw.arg("Di", ndim=2, err_to_str=True, doc="Diameter of the hole (0 if solid), in mm.")
@xw.arg("tf", ndim=2, err_to_str=True, doc="Thickness of the whole jacket, all plies, in mm.")
@xw.arg("Ef", ndim=2, err_to_str=True, doc="Modulus of the wrap along its fibres, in MPa.")
@xw.arg("eps_l", ndim=2, err_to_str=True, doc="Hoop strain of the wrap at rupture, used as given, as a plain number.")
@xw.arg("eps_co", ndim=2, err_to_str=True, doc="Strain at the unconfined peak, as a plain number. Default 0.002.")
@xw.ret(CutToFit)
def XC_CIRC_FCC(fco: Any, D: Any, Di: Any, tf: Any, Ef: Any, eps_l: Any, eps_co: Any = None) -> Any:
    """Confined strength in MPa of a wrapped circle, solid or hollow, by lignola-hollow. A mean value. Arguments may be ranges."""
    return run("XC_CIRC_FCC", fco, D, Di, tf, Ef, eps_l, eps_co)


@xw.func(category="xlconfine")
@xw.arg("fco", ndim=2, err_to_str=True, doc="Unconfined cylinder strength, in MPa.")
@xw.arg("D", ndim=2, err_to_str=True, doc="Outer diameter of a circle, in mm.")
@xw.arg("Di", ndim=2, err_to_str=True, doc="Diameter of the hole (0 if solid), in mm.")
@xw.arg("tf", ndim=2, err_to_str=True, doc="Thickness of the whole jacket, all plies, in mm.")
@xw.arg("Ef", ndim=2, err_to_str=True, doc="Modulus of the wrap along its fibres, in MPa.")
@xw.arg("eps_l", ndim=2, err_to_str=True, doc="Hoop strain of the wrap at rupture, used as given, as a plain number.")
@xw.arg("eps_co", ndim=2, err_to_str=True, doc="Strain at the unconfined peak, as a plain number. Default 0.002.")
@xw.ret(CutToFit)
def XC_CIRC_ECU(fco: Any, D: Any, Di: Any, tf: Any, Ef: Any, eps_l: Any, eps_co: Any = None) -> Any:
    """Ultimate strain of a wrapped circle, solid or hollow, by lignola-hollow. A mean value. Arguments may be ranges."""
    return run("XC_CIRC_ECU", fco, D, Di, tf, Ef, eps_l, eps_co)


@xw.func(category="xlconfine")
@xw.arg("fco", ndim=2, err_to_str=True, doc="Unconfined cylinder strength, in MPa.")
@xw.arg("b", ndim=2, err_to_str=True, doc="One whole side, in mm.")
@xw.arg("h", ndim=2, err_to_str=True, doc="The other whole side, in mm.")
@xw.arg("tf", ndim=2, err_to_str=True, doc="Thickness of the whole jacket, all plies, in mm.")
@xw.arg("Ef", ndim=2, err_to_str=True, doc="Modulus of the wrap along its fibres, in MPa.")
@xw.arg("eps_l", ndim=2, err_to_str=True, doc="Hoop strain of the wrap at rupture, used as given, as a plain number.")
@xw.arg("eps_co", ndim=2, err_to_str=True, doc="Strain at the unconfined peak, as a plain number. Default 0.002.")
@xw.arg("nu", ndim=2, err_to_str=True, doc="Dilation ratio of the concrete (or the word iterate), as a plain number. Default 0.5.")
@xw.ret(CutToFit)
def XC_RECT_ITERATE(fco: Any, b: Any, h: Any, tf: Any, Ef: Any, eps_l: Any, eps_co: Any = None, nu: Any = None) -> Any:
    """Table of lignola-rect's iteration for one column: pass, trial Ec, fl, fcc, ecc, new Ec and change. In MPa."""
    return run("XC_RECT_ITERATE", fco, b, h, tf, Ef, eps_l, eps_co, nu)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("model", ndim=2, err_to_str=True, doc="A model name from XC_HELP(\"models\"), as text. Default: the column's model, or the usual one for it.")
@xw.arg("method", ndim=2, err_to_str=True, doc="As text: integrate (the default), regression (Braga 2008, Eqs 17-26) or regression-uls (Eq 22).")
@xw.arg("strain", ndim=2, err_to_str=True, doc="Strain at the compressed face, as a plain ratio. Default: eps_cm, or where the stress falls to gamma fcc.")
@xw.ret(CutToFit)
def XC_BLOCK(column: Any, model: Any = None, method: Any = None, strain: Any = None) -> Any:
    """Table of the stress block: alpha (its stress over fcc), beta (its depth over the compressed depth), their strain, fcc in MPa (US: ksi), ks = fcc/fco, and the regression's ks."""
    return run("XC_BLOCK", column, model, method, strain)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("model", ndim=2, err_to_str=True, doc="A model name from XC_HELP(\"models\"), as text. Default: the column's model, or the usual one for it.")
@xw.arg("loads", ndim=2, err_to_str=True, doc="A header row, and a load case in each row under it. Default: the column's own N, M and so on.")
@xw.arg("detail", ndim=2, err_to_str=True, doc="As text: plain (the default), or full to add each printed symbol, its meaning and its heading.")
@xw.ret(CutToFit)
def XC_STEPS(column: Any, model: Any = None, loads: Any = None, detail: Any = None) -> Any:
    """The hand calculation as a table: symbol, equation, numbers put in, value, unit and source. With a design guide, also each check and its verdict, at the governing load case."""
    return run("XC_STEPS", column, model, loads, detail)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("model", ndim=2, err_to_str=True, doc="A model name from XC_HELP(\"models\"), as text. Default: the column's model, or the usual one for it.")
@xw.arg("points", ndim=2, err_to_str=True, doc="Number of rows, 10 to 10,000. Default 50.")
@xw.ret(CutToFit)
def XC_NM(column: Any, model: Any = None, points: Any = None) -> Any:
    """Table of the N-M diagram, in kN and kNm (US: kip, kip-ft): from pure tension to the squash load with positive moments, and back with negative ones. Design values with a design guide."""
    return run("XC_NM", column, model, points)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("model", ndim=2, err_to_str=True, doc="A model name from XC_HELP(\"models\"), as text. Default: the column's model, or the usual one for it.")
@xw.arg("points", ndim=2, err_to_str=True, doc="Number of rows, 10 to 721. Default 49.")
@xw.ret(CutToFit)
def XC_MXMY(column: Any, model: Any = None, points: Any = None) -> Any:
    """Table of the Mx-My contour at the column's N, in kNm (US: kip-ft), as a closed loop from the greatest Mx. Design values with a design guide."""
    return run("XC_MXMY", column, model, points)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("model", ndim=2, err_to_str=True, doc="A model name from XC_HELP(\"models\"), as text. Default: the column's model, or the usual one for it.")
@xw.ret(CutToFit)
def XC_MRD(column: Any, model: Any = None) -> Any:
    """Moment resistance at the column's N, in kNm (US: kip-ft), in the direction of its M and My. It has safety factors only with a design guide as the model."""
    return run("XC_MRD", column, model)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("model", ndim=2, err_to_str=True, doc="A model name from XC_HELP(\"models\"), as text. Default: the column's model, or the usual one for it.")
@xw.ret(CutToFit)
def XC_UTILISATION(column: Any, model: Any = None) -> Any:
    """The column's N, M and My over the resistance at the same eccentricity, as a ratio: above 1 fails. With a design guide as the model it has safety factors, and is the greatest of all its checks."""
    return run("XC_UTILISATION", column, model)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("model", ndim=2, err_to_str=True, doc="A model name from XC_HELP(\"models\"), as text. Default: the column's model, or the usual one for it.")
@xw.arg("points", ndim=2, err_to_str=True, doc="Number of rows, 10 to 10,000. Default 100.")
@xw.ret(CutToFit)
def XC_MCHI(column: Any, model: Any = None, points: Any = None) -> Any:
    """Table of curvature (1/mm; US: 1/in) and moment (kNm; US: kip-ft) at the column's N, with strains, marking first yield, spalling, buckling, the peak and the end."""
    return run("XC_MCHI", column, model, points)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("e", ndim=2, err_to_str=True, doc="Eccentricity from the gross centroid, in mm (US: in); positive gives a positive M.")
@xw.arg("model", ndim=2, err_to_str=True, doc="A model name from XC_HELP(\"models\"), as text. Default: the column's model, or the usual one for it.")
@xw.arg("points", ndim=2, err_to_str=True, doc="Number of rows, 10 to 10,000. Default 100.")
@xw.ret(CutToFit)
def XC_ECCENTRIC(column: Any, e: Any, model: Any = None, points: Any = None) -> Any:
    """Table of the response to a load at a constant eccentricity. Its first number is the peak load, in kN (US: kip); beside it are N, M, curvature, strains and events."""
    return run("XC_ECCENTRIC", column, e, model, points)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("model", ndim=2, err_to_str=True, doc="A model name from XC_HELP(\"models\"), as text. Default: the column's model, or the usual one for it.")
@xw.arg("e", ndim=2, err_to_str=True, doc="A constant eccentricity in mm (US: in), in place of the column's constant N.")
@xw.arg("definition", ndim=2, err_to_str=True, doc="As text: first-yield, or ntc for an idealised yield and a 15 % loss.")
@xw.ret(CutToFit)
def XC_DUCTILITY(column: Any, model: Any = None, e: Any = None, definition: Any = None) -> Any:
    """Table with a row for each column: curvature (1/mm; US: 1/in) at yield and at 80 % of the peak on the way down, their ratio, and the area under the moment-curvature curve (kN; US: kip)."""
    return run("XC_DUCTILITY", column, model, e, definition)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("method", ndim=2, err_to_str=True, doc="As text: empirical (EN 1998-3; a solid rectangle's default) or curvature.")
@xw.arg("direction", ndim=2, err_to_str=True, doc="As text: h or b, the side in the plane of bending. Default: h, or that of the loads.")
@xw.ret(CutToFit)
def XC_ROTATION(column: Any, method: Any = None, direction: Any = None) -> Any:
    """Table with a row for each column: chord rotation at yield and at ultimate (rad), their ratio, cyclic shear resistance (kN; US: kip), and whether flexure or shear comes first. Mean values."""
    return run("XC_ROTATION", column, method, direction)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.ret(CutToFit)
def XC_OUTLINE(column: Any) -> Any:
    """Table of x and y that draw the concrete, hole, wrap, ties, bars, axes and sizes in a scatter chart, in mm (US: in) from the centre. Each part is one unbroken line, and one that the column lacks is empty."""
    return run("XC_OUTLINE", column)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("code", ndim=2, err_to_str=True, doc="The design guide, as text: aci440-17, cnr-dt200 or en1998-3. Default: the column's model.")
@xw.ret(CutToFit)
def XC_NRD(column: Any, code: Any = None) -> Any:
    """Design resistance to an axial load at the centroid, in kN (US: kip). Where the guide gives the wrap no credit, the unstrengthened value; XC_CHECK says why."""
    return run("XC_NRD", column, code)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("code", ndim=2, err_to_str=True, doc="The design guide, as text: aci440-17, cnr-dt200 or en1998-3. Default: the column's model.")
@xw.ret(CutToFit)
def XC_PLIES(column: Any, code: Any = None) -> Any:
    """The fewest plies that pass every check that the inputs call for, as a count: 0 if no wrap is needed, an error if no number of plies passes."""
    return run("XC_PLIES", column, code)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("code", ndim=2, err_to_str=True, doc="The design guide, as text: aci440-17, cnr-dt200 or en1998-3. Default: the column's model.")
@xw.ret(CutToFit)
def XC_RETROFIT(column: Any, code: Any = None) -> Any:
    """Table with a row for each column: design resistance (kN, kNm; US: kip, kip-ft) and utilisation before and after wrapping, the plies needed, and PASS or FAIL for the plies given."""
    return run("XC_RETROFIT", column, code)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("loads", ndim=2, err_to_str=True, doc="A header row, and a load case in each row under it. Default: the column's own N, M and so on.")
@xw.arg("code", ndim=2, err_to_str=True, doc="The design guide, as text: aci440-17, cnr-dt200 or en1998-3. Default: the column's model.")
@xw.ret(CutToFit)
def XC_VERIFY(column: Any, loads: Any = None, code: Any = None) -> Any:
    """Table with a row for each check of one column, at its governing load case: clause, demand, resistance, utilisation and verdict. The last rows say what was not checked."""
    return run("XC_VERIFY", column, loads, code)


@xw.func(category="xlconfine")
@xw.arg("columns", ndim=2, err_to_str=True, doc="The schedule: a header row, and a row for each column with its name and storey.")
@xw.arg("loads", ndim=2, err_to_str=True, doc="A table of loads with name, storey, case, N, Mx and so on, or an analysis program's export. Default: the schedule's own loads.")
@xw.arg("code", ndim=2, err_to_str=True, doc="The design guide, as text: aci440-17, cnr-dt200 or en1998-3. Default: the column's model.")
@xw.ret(CutToFit)
def XC_DESIGN(columns: Any, loads: Any = None, code: Any = None) -> Any:
    """Table with a row for each column of a building: its governing case and check, utilisation before and after wrapping, the plies needed and their FRP area, and PASS or FAIL for the plies given."""
    return run("XC_DESIGN", columns, loads, code)


@xw.func(category="xlconfine")
@xw.arg("columns", ndim=2, err_to_str=True, doc="The schedule: a header row, and a row for each column with its name and storey.")
@xw.arg("loads", ndim=2, err_to_str=True, doc="A table of loads with name, storey, case, N, Mx and so on, or an analysis program's export. Default: the schedule's own loads.")
@xw.arg("code", ndim=2, err_to_str=True, doc="The design guide, as text: aci440-17, cnr-dt200 or en1998-3. Default: the column's model.")
@xw.ret(CutToFit)
def XC_TOTALS(columns: Any, loads: Any = None, code: Any = None) -> Any:
    """Table of a building's verdict, counts and FRP area, then how its loads were read and each warning once. A total that leaves a column out is an error, with the part that is known in its status."""
    return run("XC_TOTALS", columns, loads, code)


@xw.func(category="xlconfine")
@xw.arg("columns", ndim=2, err_to_str=True, doc="The schedule: a header row, and a row for each column with its name and storey.")
@xw.arg("loads", ndim=2, err_to_str=True, doc="A table of loads with name, storey, case, N, Mx and so on, or an analysis program's export. Default: the schedule's own loads.")
@xw.arg("code", ndim=2, err_to_str=True, doc="The design guide, as text: aci440-17, cnr-dt200 or en1998-3. Default: the column's model.")
@xw.ret(CutToFit)
def XC_ASSUMPTIONS(columns: Any, loads: Any = None, code: Any = None) -> Any:
    """Table of the assumptions that a PASS hangs on: for each column, what was assumed, the alternative, the utilisation under it, and the field that settles it. With none, the header alone."""
    return run("XC_ASSUMPTIONS", columns, loads, code)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("part", ndim=2, err_to_str=True, doc="As text: summary, checks, cases, before, warnings, notes, working, diagrams, plies, building, ratios, response-warnings, response-notes.")
@xw.arg("loads", ndim=2, err_to_str=True, doc="A header row, and a load case in each row under it. Default: the column's own N, M and so on.")
@xw.arg("code", ndim=2, err_to_str=True, doc="The design guide, or for ratios and responses any model. Default: the column's.")
@xw.arg("rows", ndim=2, err_to_str=True, doc="The rows that a list of notes, working or plies may take, 3 to 1,000. Default 100.")
@xw.arg("page", ndim=2, err_to_str=True, doc="The rows of the working after which its page ends. Default: it has one page.")
@xw.ret(CutToFit)
def XC_SHEET(column: Any, part: Any, loads: Any = None, code: Any = None, rows: Any = None, page: Any = None) -> Any:
    """Table of one part of a design check, set out for a printed sheet as in the template workbooks."""
    return run("XC_SHEET", column, part, loads, code, rows, page)


@xw.func(category="xlconfine")
@xw.arg("column", ndim=2, err_to_str=True, doc="The inputs: labels with their values, or a schedule with a row for each column. SI or US units.")
@xw.arg("claimed", ndim=2, err_to_str=True, doc="Your symbols (those of XC_STEPS) with your values beside them, in the column's units or their own.")
@xw.arg("model", ndim=2, err_to_str=True, doc="A model name from XC_HELP(\"models\"), as text. Default: the column's model, or the usual one for it.")
@xw.arg("tolerance", ndim=2, err_to_str=True, doc="Difference to accept, as a ratio such as 0.01. Default: what rounding to three figures explains.")
@xw.ret(CutToFit)
def XC_AUDIT(column: Any, claimed: Any, model: Any = None, tolerance: Any = None) -> Any:
    """Table of a hand calculation's values beside the right ones, in the column's units: the difference, a verdict that allows for rounding, the first error and its likely cause."""
    return run("XC_AUDIT", column, claimed, model, tolerance)


@xw.func(category="xlconfine")
@xw.arg("cells", ndim=2, err_to_str=True, doc="A column's inputs, a schedule, or a table of loads.")
@xw.arg("columns", ndim=2, err_to_str=True, doc="With a table of loads: its schedule, if that states their signs, axes or units.")
@xw.ret(CutToFit)
def XC_READ(cells: Any, columns: Any = None) -> Any:
    """Table of how each heading and load case of a range is read: its field, unit, sign and axis, or why it is left out. Then all that is asked or assumed."""
    return run("XC_READ", cells, columns)


@xw.func(category="xlconfine")
@xw.arg("fco", ndim=2, err_to_str=True, doc="Unconfined cylinder strength, in MPa.")
@xw.arg("k_1", ndim=2, err_to_str=True, doc="Slope of strength on pressure, as a plain number.")
@xw.arg("fl", ndim=2, err_to_str=True, doc="Lateral pressure, in MPa.")
@xw.ret(CutToFit)
def XC_EQ_FCC(fco: Any, k_1: Any, fl: Any) -> Any:
    """Confined strength in MPa: fco + k1 fl. Lignola 2014, Eq 21."""
    return run("XC_EQ_FCC", fco, k_1, fl)


@xw.func(category="xlconfine")
@xw.arg("phi", ndim=2, err_to_str=True, doc="Angle of friction, in deg.")
@xw.ret(CutToFit)
def XC_EQ_K1(phi: Any) -> Any:
    """Slope of strength on pressure: tan(45 + phi/2)^2. Lignola 2014, Eq 21."""
    return run("XC_EQ_K1", phi)


@xw.func(category="xlconfine")
@xw.arg("fco", ndim=2, err_to_str=True, doc="Unconfined cylinder strength, in MPa.")
@xw.ret(CutToFit)
def XC_EQ_PHI(fco: Any) -> Any:
    """Angle of friction in degrees: 36 + fco/35, at most 45. Lignola 2014, Eq 22."""
    return run("XC_EQ_PHI", fco)


@xw.func(category="xlconfine")
@xw.arg("Lx", ndim=2, err_to_str=True, doc="HALF of one side, in mm.")
@xw.arg("Ly", ndim=2, err_to_str=True, doc="HALF of the other side, in mm.")
@xw.arg("corner_radius", ndim=2, err_to_str=True, doc="Radius of the corners, in mm.")
@xw.ret(CutToFit)
def XC_EQ_KE(Lx: Any, Ly: Any, corner_radius: Any) -> Any:
    """Shape factor of a rectangle, from its HALF sides. Lignola 2014, Eq 23."""
    return run("XC_EQ_KE", Lx, Ly, corner_radius)


@xw.func(category="xlconfine")
@xw.arg("Esec", ndim=2, err_to_str=True, doc="Secant modulus of the concrete at this point, in MPa.")
@xw.arg("Ef", ndim=2, err_to_str=True, doc="Modulus of the wrap along its fibres, in MPa.")
@xw.arg("tf", ndim=2, err_to_str=True, doc="Thickness of the whole jacket, all plies, in mm.")
@xw.arg("eps_l", ndim=2, err_to_str=True, doc="Hoop strain of the wrap at rupture, used as given, as a plain number.")
@xw.arg("L", ndim=2, err_to_str=True, doc="HALF the side, in mm.")
@xw.arg("nu", ndim=2, err_to_str=True, doc="Dilation ratio of the concrete, as a plain number. Default 0.5.")
@xw.ret(CutToFit)
def XC_EQ_FL_SQUARE(Esec: Any, Ef: Any, tf: Any, eps_l: Any, L: Any, nu: Any = None) -> Any:
    """Effective pressure on a wrapped square, in MPa. Lignola 2014, Eq 27."""
    return run("XC_EQ_FL_SQUARE", Esec, Ef, tf, eps_l, L, nu)


@xw.func(category="xlconfine")
@xw.arg("fco", ndim=2, err_to_str=True, doc="Unconfined cylinder strength, in MPa.")
@xw.arg("fcc", ndim=2, err_to_str=True, doc="Confined strength, in MPa.")
@xw.arg("eps_co", ndim=2, err_to_str=True, doc="Strain at the unconfined peak, as a plain number. Default 0.002.")
@xw.ret(CutToFit)
def XC_EQ_ECC(fco: Any, fcc: Any, eps_co: Any = None) -> Any:
    """Strain at the confined peak: eps_co (5 fcc/fco - 4). Lignola 2014, Eq 28."""
    return run("XC_EQ_ECC", fco, fcc, eps_co)


@xw.func(category="xlconfine")
@xw.arg("Esec", ndim=2, err_to_str=True, doc="Secant modulus of the concrete at this point, in MPa.")
@xw.arg("Ef", ndim=2, err_to_str=True, doc="Modulus of the wrap along its fibres, in MPa.")
@xw.arg("tf", ndim=2, err_to_str=True, doc="Thickness of the whole jacket, all plies, in mm.")
@xw.arg("eps_l", ndim=2, err_to_str=True, doc="Hoop strain of the wrap at rupture, used as given, as a plain number.")
@xw.arg("Lx", ndim=2, err_to_str=True, doc="HALF of one side, in mm.")
@xw.arg("Ly", ndim=2, err_to_str=True, doc="HALF of the other side, in mm.")
@xw.arg("nu", ndim=2, err_to_str=True, doc="Dilation ratio of the concrete, as a plain number. Default 0.5.")
@xw.ret(CutToFit)
def XC_EQ_FL_RECT(Esec: Any, Ef: Any, tf: Any, eps_l: Any, Lx: Any, Ly: Any, nu: Any = None) -> Any:
    """Effective pressure on a wrapped rectangle, in MPa. Lignola 2014, Eq 30."""
    return run("XC_EQ_FL_RECT", Esec, Ef, tf, eps_l, Lx, Ly, nu)


@xw.func(category="xlconfine")
@xw.arg("q", ndim=2, err_to_str=True, doc="Pressure of the jacket, in MPa.")
@xw.arg("Re", ndim=2, err_to_str=True, doc="Outer radius, in mm.")
@xw.arg("Ri", ndim=2, err_to_str=True, doc="Inner radius (0 if solid), in mm.")
@xw.arg("radius", ndim=2, err_to_str=True, doc="Radius of the point in the wall, in mm.")
@xw.ret(CutToFit)
def XC_EQ_RING_RADIAL(q: Any, Re: Any, Ri: Any, radius: Any) -> Any:
    """Radial stress in the wall of a ring, in MPa. Lignola 2009, Eq 1a."""
    return run("XC_EQ_RING_RADIAL", q, Re, Ri, radius)


@xw.func(category="xlconfine")
@xw.arg("q", ndim=2, err_to_str=True, doc="Pressure of the jacket, in MPa.")
@xw.arg("Re", ndim=2, err_to_str=True, doc="Outer radius, in mm.")
@xw.arg("Ri", ndim=2, err_to_str=True, doc="Inner radius (0 if solid), in mm.")
@xw.arg("radius", ndim=2, err_to_str=True, doc="Radius of the point in the wall, in mm.")
@xw.ret(CutToFit)
def XC_EQ_RING_HOOP(q: Any, Re: Any, Ri: Any, radius: Any) -> Any:
    """Circumferential stress in the wall of a ring, in MPa. Lignola 2009, Eq 1b."""
    return run("XC_EQ_RING_HOOP", q, Re, Ri, radius)


@xw.func(category="xlconfine")
@xw.arg("strain", ndim=2, err_to_str=True, doc="Axial strain, as a plain number.")
@xw.arg("nu_c", ndim=2, err_to_str=True, doc="Dilation ratio of the concrete at this point, as a plain number.")
@xw.arg("Esec", ndim=2, err_to_str=True, doc="Secant modulus of the concrete at this point, in MPa.")
@xw.arg("Ef", ndim=2, err_to_str=True, doc="Modulus of the wrap along its fibres, in MPa.")
@xw.arg("tf", ndim=2, err_to_str=True, doc="Thickness of the whole jacket, all plies, in mm.")
@xw.arg("Re", ndim=2, err_to_str=True, doc="Outer radius, in mm.")
@xw.arg("Ri", ndim=2, err_to_str=True, doc="Inner radius (0 if solid), in mm.")
@xw.arg("nu_f", ndim=2, err_to_str=True, doc="Poisson's ratio of the wrap, as a plain number. Default 0.")
@xw.ret(CutToFit)
def XC_EQ_RING_PRESSURE(strain: Any, nu_c: Any, Esec: Any, Ef: Any, tf: Any, Re: Any, Ri: Any, nu_f: Any = None) -> Any:
    """Pressure of a jacket on an elastic ring, in MPa. Lignola 2009, Eq 3; the hollow-square paper's Eq 1."""
    return run("XC_EQ_RING_PRESSURE", strain, nu_c, Esec, Ef, tf, Re, Ri, nu_f)


@xw.func(category="xlconfine")
@xw.arg("hoop_strain", ndim=2, err_to_str=True, doc="Lateral (hoop) strain, as a plain number.")
@xw.arg("fl", ndim=2, err_to_str=True, doc="Lateral pressure, in MPa.")
@xw.arg("fco", ndim=2, err_to_str=True, doc="Unconfined cylinder strength, in MPa.")
@xw.arg("eps_co", ndim=2, err_to_str=True, doc="Strain at the unconfined peak, as a plain number. Default 0.002.")
@xw.ret(CutToFit)
def XC_EQ_AXIAL_STRAIN(hoop_strain: Any, fl: Any, fco: Any, eps_co: Any = None) -> Any:
    """Axial strain at a lateral strain and pressure. Lignola 2009, Eq 4, from Teng et al. 2007."""
    return run("XC_EQ_AXIAL_STRAIN", hoop_strain, fl, fco, eps_co)


@xw.func(category="xlconfine")
@xw.arg("fco", ndim=2, err_to_str=True, doc="Unconfined cylinder strength, in MPa.")
@xw.arg("fl", ndim=2, err_to_str=True, doc="Lateral pressure, in MPa.")
@xw.arg("fl_other", ndim=2, err_to_str=True, doc="The other lateral pressure, in MPa.")
@xw.ret(CutToFit)
def XC_EQ_FCC_SURFACE(fco: Any, fl: Any, fl_other: Any) -> Any:
    """Strength in MPa on the Willam-Warnke surface. Lignola 2009, Eqs 6-9."""
    return run("XC_EQ_FCC_SURFACE", fco, fl, fl_other)


@xw.func(category="xlconfine")
@xw.arg("fco", ndim=2, err_to_str=True, doc="Unconfined cylinder strength, in MPa.")
@xw.arg("fl", ndim=2, err_to_str=True, doc="Lateral pressure, in MPa.")
@xw.ret(CutToFit)
def XC_EQ_FCC_TRIAXIAL(fco: Any, fl: Any) -> Any:
    """Strength in MPa under equal pressures. Lignola 2009, Eq 10."""
    return run("XC_EQ_FCC_TRIAXIAL", fco, fl)


@xw.func(category="xlconfine")
@xw.arg("fco", ndim=2, err_to_str=True, doc="Unconfined cylinder strength, in MPa.")
@xw.arg("fl", ndim=2, err_to_str=True, doc="Lateral pressure, in MPa.")
@xw.ret(CutToFit)
def XC_EQ_FCC_BIAXIAL(fco: Any, fl: Any) -> Any:
    """Strength in MPa under pressure from one side. Lignola 2009, Eq 11."""
    return run("XC_EQ_FCC_BIAXIAL", fco, fl)


@xw.func(category="xlconfine")
@xw.arg("f_triax", ndim=2, err_to_str=True, doc="Strength by Eq 10, in MPa.")
@xw.arg("f_biax", ndim=2, err_to_str=True, doc="Strength by Eq 11, in MPa.")
@xw.arg("Re", ndim=2, err_to_str=True, doc="Outer radius, in mm.")
@xw.arg("Ri", ndim=2, err_to_str=True, doc="Inner radius (0 if solid), in mm.")
@xw.ret(CutToFit)
def XC_EQ_FCC_BLEND(f_triax: Any, f_biax: Any, Re: Any, Ri: Any) -> Any:
    """Strength in MPa of a thick wall, between Eqs 10 and 11. Lignola 2009, Eq 12."""
    return run("XC_EQ_FCC_BLEND", f_triax, f_biax, Re, Ri)


@xw.func(category="xlconfine")
@xw.arg("Ef", ndim=2, err_to_str=True, doc="Modulus of the wrap along its fibres, in MPa.")
@xw.arg("tf", ndim=2, err_to_str=True, doc="Thickness of the whole jacket, all plies, in mm.")
@xw.arg("hoop_strain", ndim=2, err_to_str=True, doc="Lateral (hoop) strain, as a plain number.")
@xw.arg("Re", ndim=2, err_to_str=True, doc="Outer radius, in mm.")
@xw.arg("nu_f", ndim=2, err_to_str=True, doc="Poisson's ratio of the wrap, as a plain number. Default 0.")
@xw.ret(CutToFit)
def XC_EQ_JACKET_PRESSURE(Ef: Any, tf: Any, hoop_strain: Any, Re: Any, nu_f: Any = None) -> Any:
    """Pressure q of a circular jacket at a hoop strain, in MPa. Lignola 2009, Eq 13."""
    return run("XC_EQ_JACKET_PRESSURE", Ef, tf, hoop_strain, Re, nu_f)


@xw.func(category="xlconfine")
@xw.arg("q", ndim=2, err_to_str=True, doc="Pressure of the jacket, in MPa.")
@xw.arg("Re", ndim=2, err_to_str=True, doc="Outer radius, in mm.")
@xw.arg("Ri", ndim=2, err_to_str=True, doc="Inner radius (0 if solid), in mm.")
@xw.ret(CutToFit)
def XC_EQ_RING_MEAN(q: Any, Re: Any, Ri: Any) -> Any:
    """Mean lateral stress in the wall of a ring, in MPa. Lignola 2009, Eqs 5 and 14."""
    return run("XC_EQ_RING_MEAN", q, Re, Ri)


@xw.func(category="xlconfine")
@xw.arg("fco", ndim=2, err_to_str=True, doc="Unconfined cylinder strength, in MPa.")
@xw.arg("fl", ndim=2, err_to_str=True, doc="Lateral pressure, in MPa.")
@xw.ret(CutToFit)
def XC_EQ_MANDER_FCC(fco: Any, fl: Any) -> Any:
    """Mander's confined strength in MPa, under equal pressures. Mander 1988."""
    return run("XC_EQ_MANDER_FCC", fco, fl)


@xw.func(category="xlconfine")
@xw.arg("strain", ndim=2, err_to_str=True, doc="Axial strain, as a plain number.")
@xw.arg("fcc", ndim=2, err_to_str=True, doc="Confined strength, in MPa.")
@xw.arg("ecc", ndim=2, err_to_str=True, doc="Strain at the peak of the curve, as a plain number.")
@xw.arg("Ec", ndim=2, err_to_str=True, doc="Initial modulus of the concrete, in MPa.")
@xw.ret(CutToFit)
def XC_EQ_MANDER_STRESS(strain: Any, fcc: Any, ecc: Any, Ec: Any) -> Any:
    """Stress in MPa on Mander's curve. Lignola 2009, Eq 15."""
    return run("XC_EQ_MANDER_STRESS", strain, fcc, ecc, Ec)


@xw.func(category="xlconfine")
@xw.arg("strain", ndim=2, err_to_str=True, doc="Axial strain, as a plain number.")
@xw.arg("ecc", ndim=2, err_to_str=True, doc="Strain at the peak of the curve, as a plain number.")
@xw.arg("q", ndim=2, err_to_str=True, doc="Pressure of the jacket, in MPa.")
@xw.arg("fco", ndim=2, err_to_str=True, doc="Unconfined cylinder strength, in MPa.")
@xw.arg("nu_initial", ndim=2, err_to_str=True, doc="Initial Poisson's ratio of the concrete, as a plain number. Default 0.2.")
@xw.ret(CutToFit)
def XC_EQ_DILATION(strain: Any, ecc: Any, q: Any, fco: Any, nu_initial: Any = None) -> Any:
    """Dilation ratio of confined concrete. The hollow-square paper's Eq 2, from Fam and Rizkalla 2001."""
    return run("XC_EQ_DILATION", strain, ecc, q, fco, nu_initial)


@xw.func(category="xlconfine")
@xw.arg("bar_dia", ndim=2, err_to_str=True, doc="Diameter of the longitudinal bars, in mm.")
@xw.arg("tie_dia", ndim=2, err_to_str=True, doc="Bar diameter of the ties, in mm.")
@xw.arg("tie_spacing", ndim=2, err_to_str=True, doc="Spacing of the ties, centre to centre, in mm.")
@xw.arg("L", ndim=2, err_to_str=True, doc="HALF the side, in mm.")
@xw.ret(CutToFit)
def XC_EQ_TIE_KSL(bar_dia: Any, tie_dia: Any, tie_spacing: Any, L: Any) -> Any:
    """Share of a tie's pressure that the bars spread along the column. Braga 2008, Eq 10."""
    return run("XC_EQ_TIE_KSL", bar_dia, tie_dia, tie_spacing, L)


@xw.func(category="xlconfine")
@xw.arg("tie_spacing", ndim=2, err_to_str=True, doc="Spacing of the ties, centre to centre, in mm.")
@xw.arg("L", ndim=2, err_to_str=True, doc="HALF the side, in mm.")
@xw.ret(CutToFit)
def XC_EQ_TIE_KC(tie_spacing: Any, L: Any) -> Any:
    """Share of a tie's pressure that arching spreads along the column. Braga 2008, Eq 11."""
    return run("XC_EQ_TIE_KC", tie_spacing, L)


@xw.func(category="xlconfine")
@xw.arg("strain", ndim=2, err_to_str=True, doc="Axial strain, as a plain number.")
@xw.arg("nu_c", ndim=2, err_to_str=True, doc="Dilation ratio of the concrete at this point, as a plain number.")
@xw.arg("Esec", ndim=2, err_to_str=True, doc="Secant modulus of the concrete at this point, in MPa.")
@xw.arg("tie_dia", ndim=2, err_to_str=True, doc="Bar diameter of the ties, in mm.")
@xw.arg("tie_spacing", ndim=2, err_to_str=True, doc="Spacing of the ties, centre to centre, in mm.")
@xw.arg("L", ndim=2, err_to_str=True, doc="HALF the side, in mm.")
@xw.ret(CutToFit)
def XC_EQ_TIE_PRESSURE(strain: Any, nu_c: Any, Esec: Any, tie_dia: Any, tie_spacing: Any, L: Any) -> Any:
    """Pressure B l^2 of one elastic square tie, in MPa, with Es = 200,000 MPa. Braga 2008, Eqs 7-8."""
    return run("XC_EQ_TIE_PRESSURE", strain, nu_c, Esec, tie_dia, tie_spacing, L)


@xw.func(category="xlconfine")
@xw.arg("gamma", ndim=2, err_to_str=True, doc="Share of fcc left past the peak where a bgl curve ends and a stress block is taken, as a plain number.")
@xw.ret(CutToFit)
def XC_EQ_BLOCK_ALPHA(gamma: Any) -> Any:
    """Stress-block alpha: 0.05 + gamma, at most 0.9. Braga 2008, Eq 17."""
    return run("XC_EQ_BLOCK_ALPHA", gamma)


@xw.func(category="xlconfine")
@xw.arg("N", ndim=2, err_to_str=True, doc="Axial load, in kN.")
@xw.arg("N_balanced", ndim=2, err_to_str=True, doc="Balanced axial load, in kN.")
@xw.arg("N_squash", ndim=2, err_to_str=True, doc="Squash load, in kN.")
@xw.ret(CutToFit)
def XC_EQ_BLOCK_KC(N: Any, N_balanced: Any, N_squash: Any) -> Any:
    """In-place over cylinder strength: 1 up to the balanced load, 0.85 at the squash load. Braga 2008, Eq 19."""
    return run("XC_EQ_BLOCK_KC", N, N_balanced, N_squash)


@xw.func(category="xlconfine")
@xw.arg("gamma", ndim=2, err_to_str=True, doc="Share of fcc left past the peak where a bgl curve ends and a stress block is taken, as a plain number.")
@xw.ret(CutToFit)
def XC_EQ_BLOCK_ALPHA_ULS(gamma: Any) -> Any:
    """Stress-block alpha at the ultimate state: at most 0.85. Braga 2008, Eq 22."""
    return run("XC_EQ_BLOCK_ALPHA_ULS", gamma)


@xw.func(category="xlconfine")
@xw.arg("gamma", ndim=2, err_to_str=True, doc="Share of fcc left past the peak where a bgl curve ends and a stress block is taken, as a plain number.")
@xw.arg("tie_spacing", ndim=2, err_to_str=True, doc="Spacing of the ties, centre to centre, in mm.")
@xw.arg("fco", ndim=2, err_to_str=True, doc="Unconfined cylinder strength, in MPa.")
@xw.ret(CutToFit)
def XC_EQ_BLOCK_BETA(gamma: Any, tie_spacing: Any, fco: Any) -> Any:
    """Stress-block beta, fitted for fco of 20 to 40 MPa. Braga 2008, Eqs 23-24, with 0.043 for the misprinted 0.0043."""
    return run("XC_EQ_BLOCK_BETA", gamma, tie_spacing, fco)


@xw.func(category="xlconfine")
@xw.arg("tie_layout", ndim=2, err_to_str=True, doc="S1, S3, S4a, S4b or S5, as text.")
@xw.arg("rho", ndim=2, err_to_str=True, doc="Volume of the ties over that of the core, as a plain number.")
@xw.arg("fco", ndim=2, err_to_str=True, doc="Unconfined cylinder strength, in MPa.")
@xw.arg("tie_side", ndim=2, err_to_str=True, doc="Side of the outer tie, between centre lines, in mm.")
@xw.ret(CutToFit)
def XC_EQ_BLOCK_KS(tie_layout: Any, rho: Any, fco: Any, tie_side: Any) -> Any:
    """fcc/fco of a tied square, as printed, for fco of 20 to 40 MPa. Far too low for S4a. Braga 2008, Eqs 25-26."""
    return run("XC_EQ_BLOCK_KS", tie_layout, rho, fco, tie_side)


@xw.func(category="xlconfine")
@xw.arg("topic", ndim=2, err_to_str=True, doc="As text: functions (the default), fields, models, or the name of one of them.")
@xw.ret(CutToFit)
def XC_HELP(topic: Any = None) -> Any:
    """Table of the functions, the fields or the models, or the help on one of them."""
    return run("XC_HELP", topic)


@xw.func(category="xlconfine")
@xw.arg("function_name", ndim=2, err_to_str=True, doc="The name of the function, as text, such as \"XC_FCC\".")
@xw.arg("arg_1", ndim=2, err_to_str=True, doc="Argument 1 of that function, in its own unit.")
@xw.arg("arg_2", ndim=2, err_to_str=True, doc="Argument 2 of that function, in its own unit.")
@xw.arg("arg_3", ndim=2, err_to_str=True, doc="Argument 3 of that function, in its own unit.")
@xw.arg("arg_4", ndim=2, err_to_str=True, doc="Argument 4 of that function, in its own unit.")
@xw.arg("arg_5", ndim=2, err_to_str=True, doc="Argument 5 of that function, in its own unit.")
@xw.arg("arg_6", ndim=2, err_to_str=True, doc="Argument 6 of that function, in its own unit.")
@xw.arg("arg_7", ndim=2, err_to_str=True, doc="Argument 7 of that function, in its own unit.")
@xw.arg("arg_8", ndim=2, err_to_str=True, doc="Argument 8 of that function, in its own unit.")
@xw.arg("arg_9", ndim=2, err_to_str=True, doc="Argument 9 of that function, in its own unit.")
@xw.arg("arg_10", ndim=2, err_to_str=True, doc="Argument 10 of that function, in its own unit.")
@xw.arg("arg_11", ndim=2, err_to_str=True, doc="Argument 11 of that function, in its own unit.")
@xw.arg("arg_12", ndim=2, err_to_str=True, doc="Argument 12 of that function, in its own unit.")
@xw.ret(CutToFit)
def XC_WHY(function_name: Any, arg_1: Any = None, arg_2: Any = None, arg_3: Any = None, arg_4: Any = None, arg_5: Any = None, arg_6: Any = None, arg_7: Any = None, arg_8: Any = None, arg_9: Any = None, arg_10: Any = None, arg_11: Any = None, arg_12: Any = None) -> Any:
    """Why a call gives an error, in words. Give the function's name, then the same arguments. For a quick formula, it also gives the warnings."""
    return run("XC_WHY", function_name, arg_1, arg_2, arg_3, arg_4, arg_5, arg_6, arg_7, arg_8, arg_9, arg_10, arg_11, arg_12)


@xw.func(category="xlconfine")
@xw.ret(CutToFit)
def XC_VERSION() -> Any:
    """The version of xlconfine, as text."""
    return run("XC_VERSION")
