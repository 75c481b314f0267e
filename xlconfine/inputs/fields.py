"""Every field of the input block. Names and meanings are promised to users: add, but never rename."""

from xlconfine.codes.table import GUIDES
from xlconfine.inputs.quantity_fields import QUANTITY_FIELDS
from xlconfine.member.field import (
    ABOVE_ZERO,
    BAR_SIZE,
    CONCRETE_STRENGTH,
    MODULUS,
    SIDE,
    STEEL_STRENGTH,
    STRAIN_RATIO,
    YES_NO,
    Bounds,
    Field,
    words,
)
from xlconfine.quantity import ANGLE, AREA, FORCE, LENGTH, MOMENT, RATIO, STRAIN, STRESS, Quantity

_SMALL_LENGTH = Bounds(5, 30000, "is it in metres, cm or inches?")
_LAMINATE_STRENGTH = Bounds(1, 10000, "", "is it in psi?")
_LOAD = Bounds(-1e9, 1e9, "is it in N or lbf?", "is it in N or lbf?")
_SERVICE_LOAD = _LOAD._replace(low=0, if_low="compression is positive")
_MOMENT = Bounds(-1e13, 1e13, "is it in Nmm?", "is it in Nmm?")
_LENGTH = Bounds(300, 200_000, "is it in metres or feet?")
_K = Bounds(0.5, 2.5, "a braced column has at least 0.5", "it multiplies the length")
_END_MOMENTS = Bounds(-1, 1, "it is the smaller over the greater", "it is the smaller over the greater")
_ON_A_FACE = Bounds(2, 500)
_IN_RADIANS = "is it in per cent, mrad or degrees? Give radians"
_ROTATION = Bounds(-0.2, 0.2, _IN_RADIANS, _IN_RADIANS)
_SHEAR_SPAN = Bounds(50, 200_000, "is it in metres or feet, or a ratio to the depth?")
_IN_INCHES = "is it in metres, cm or inches?"
_PLATE = Bounds(0.8, 50, _IN_INCHES)
_BATTEN = Bounds(10, 3000, _IN_INCHES)
_PER_CENT = "is it in per cent?"
_SPALLING = {spelling: "yes" if on else "no" for spelling, on in YES_NO.items()} | words("buckling")


def _per_axis(name: str, quantity: Quantity, bounds: Bounds) -> list[Field]:
    return [
        Field(
            f"{name}_{axis}", f"the same for bending by M{axis} alone, in the plane of {side}", quantity, bounds, name
        )
        for axis, side in ("xh", "yb")
    ]


# fmt: off
GROUPS = {
    "general": [
        Field("name", "the column's mark; any text"),
        Field("storey", "the column's storey; any text. With name, it joins a load to its column"),
        Field("case", "the name of a load case; any text"),
        Field("model", "the confinement model or design guide", default="by the shape and what confines it"),
        Field("units", "SI is MPa, mm, kN and kNm; US is ksi, in, kip and kip-ft. For inputs and results",
              default="SI", choices=words("SI metric", "US imperial USCS")),
    ],
    "outline": [
        Field("b", "whole side of a rectangle, along x", LENGTH, SIDE),
        Field("h", "whole side of a rectangle, along y: in the plane of M", LENGTH, SIDE, "b"),
        Field("corner_radius", "radius of the rounded corners", LENGTH, Bounds(0)),
        Field("wall", "wall thickness of a hollow rectangle", LENGTH, _SMALL_LENGTH, "solid"),
        Field("D", "outer diameter of a circle", LENGTH, SIDE),
        Field("Di", "diameter of the hole in a circle", LENGTH, Bounds(0), "0"),
    ],
    "concrete": [
        Field("fco", "unconfined cylinder strength: the mean, or the specified f'c for ACI", STRESS, CONCRETE_STRENGTH),
        Field("fck", "characteristic strength, for ec2 and ntc2018", STRESS, CONCRETE_STRENGTH),
        Field("eps_co", "strain at the unconfined peak", STRAIN, Bounds(5e-4, 0.02, "", "is it in per cent?"),
              "0.002; more above 58 MPa for cover, unconfined and mander"),
        Field("Ec", "initial modulus of the concrete", STRESS, MODULUS._replace(high=1e5), "4700 sqrt(fco), in MPa"),
        Field("nu", "dilation (Poisson) ratio of the concrete; 'iterate' for the rectangular models", RATIO,
              Bounds(0, 2), "the model's own", choices=words("iterate")),
        Field("gamma", "share of fcc left past the peak where a bgl curve ends and a stress block is taken", RATIO,
              Bounds(0.3, 1, "", "is it in per cent?"), "0.85"),
        Field("eps_max", "axial strain at which a bgl or hollow-square curve ends at the latest", STRAIN,
              STRAIN_RATIO._replace(low=0.001), "0.05"),
        Field("strength_law", "strength under pressure, for lignola-rect-field or lignola-hollow-square",
              default="the model's own",
              choices=words("mohr-coulomb", "mander", "willam-warnke", "biaxial", "blend", "triaxial")),
        Field("sigma2", "effective lateral stress for ec2, where it is known", STRESS, Bounds(0, 100), "from the ties"),
        Field("in_place_ratio", "in-place over cylinder strength, for bgl", RATIO, Bounds(0.5, 1), "1"),
        Field("aggregate", "kind of aggregate, for bgl", default="crushed", choices=words("crushed", "gravel")),
        Field("silica_fume", "whether the mix has silica fume, for bgl", default="no", choices=YES_NO),
    ],
    "wrap": [
        Field("tf", "thickness of one ply", LENGTH, Bounds(ABOVE_ZERO, 50, "", "is it in microns?")),
        Field("plies", "number of plies", RATIO, Bounds(0, 100), "1",
              whole=True),
        Field("Ef", "modulus of the wrap along its fibres", STRESS, MODULUS),
        Field("eps_l", "hoop strain of the wrap at rupture, used as given", STRAIN, STRAIN_RATIO,
              "from the data sheet"),
        Field("eps_fu", "rupture strain on the data sheet", STRAIN, STRAIN_RATIO),
        Field("ffu", "tensile strength on the data sheet", STRESS, Bounds(20, 10000, "is it in GPa?", "is it in psi?")),
        Field("nu_f", "Poisson's ratio of the wrap", RATIO, Bounds(0, 0.5), "0"),
        Field("fibre", "kind of fibre",
              choices=words("carbon CFRP carbonio carbono", "glass GFRP vetro vidrio", "aramid AFRP aramide aramida",
                            "hm-carbon HM-CFRP high-modulus-carbon")),
        Field("ply_basis", "what tf and Ef are both measured on: the dry fibre alone, or the cured laminate",
              default="either, if it is the same for both", choices=words("fibre fiber dry", "laminate composite")),
        Field("exposure", "exposure of the wrap, for the design guides",
              choices=words("interior internal indoor interna interno", "exterior external outdoor esterna esterno",
                            "aggressive aggressiva aggressivo agresiva agresivo")),
        Field("strip_width", "width of one strip", LENGTH, _SMALL_LENGTH, "a continuous wrap"),
        Field("strip_pitch", "distance between the centres of strips", LENGTH, _SMALL_LENGTH, "a continuous wrap"),
        Field("fibre_angle", "angle of the fibres to the plane of the section", ANGLE,
              Bounds(0, 89, "", "hoop fibres are at 0"), "0"),
        Field("jacket_fy", "yield stress of a steel jacket of thickness tf, for bgl or steel-cage", STRESS,
              STEEL_STRENGTH, "FRP"),
        Field("ffc", "Tsai-Wu: compressive strength of the wrap round the hoop", STRESS, _LAMINATE_STRENGTH),
        Field("Ef_axial", "Tsai-Wu: modulus of the wrap along the column", STRESS, MODULUS._replace(low=200)),
        Field("ffu_axial", "Tsai-Wu: tensile strength of the wrap along the column", STRESS, _LAMINATE_STRENGTH),
        Field("ffc_axial", "Tsai-Wu: compressive strength of the wrap along the column", STRESS, _LAMINATE_STRENGTH),
    ],
    "ties": [
        Field("tie_layout", "pattern of one set of ties", default="one perimeter tie",
              choices=words("S1", "S2", "S3", "S4a S4-1", "S4b S4-2", "S5", "C", "R")),
        Field("tie_type", "separate ties or a spiral", default="tied",
              choices=words("tied tie ties hoop hoops", "spiral spirals")),
        Field("tie_dia", "bar diameter of the ties", LENGTH, BAR_SIZE),
        Field("tie_spacing", "spacing of the ties, centre to centre", LENGTH,
              Bounds(10, 3000, "is it in metres or inches?")),
        Field("tie_fy", "yield stress of the ties", STRESS, STEEL_STRENGTH),
        Field("cover", "cover to the outside of the tie; to the bars where tie_dia is empty", LENGTH, Bounds(0, 500)),
        Field("tie_L2", "S4a: width of each overlapping hoop. S4b: width of the inner hoops", LENGTH, _SMALL_LENGTH,
              "evenly spaced bars"),
        Field("tie_L3", "S4a: width of the cross hoop", LENGTH, _SMALL_LENGTH, "evenly spaced bars"),
        Field("tie_hardening", "slope of the ties after yield, over Es", RATIO,
              Bounds(0, 0.2, "", "is it in per cent?"), "0"),
        Field("tie_eps_su", "strain of the ties at their greatest stress", STRAIN,
              Bounds(0.005, 0.3, "", "is it in per cent?"), "0.075"),
        Field("tie_legs_y", "legs of one set of ties that run along h, and carry Vy", RATIO, Bounds(2, 40),
              "from tie_layout, or 2"),
        Field("tie_legs_x", "legs of one set of ties that run along b, and carry Vx", RATIO, Bounds(2, 40),
              "from tie_layout, or 2"),
    ],
    "bars": [
        Field("bar_dia", "diameter of the longitudinal bars", LENGTH, BAR_SIZE),
        Field("bars_b", "bars on each face of width b, corners included", RATIO, Bounds(2, 500), whole=True),
        Field("bars_h", "bars on each face of depth h, corners included", RATIO, Bounds(2, 500), whole=True),
        Field("bars", "bars round a circle", RATIO, Bounds(3, 1000), whole=True),
        Field("bar_depths", "depth of each layer of bars below the face that a positive M compresses, as 50; 250; 450",
              LENGTH, Bounds(ABOVE_ZERO), is_list=True),
        Field("bar_x", "place of each bar along b, from the centre, as -150; 150; -150; 150", LENGTH, is_list=True),
        Field("bar_y", "place of each bar along h, from the centre", LENGTH, is_list=True),
        Field("bar_areas", "area of each layer of bar_depths, or of each bar of bar_x and bar_y", AREA,
              Bounds(ABOVE_ZERO), is_list=True),
        Field("As", "area of all the bars, where their places do not matter", AREA, Bounds(0)),
        Field("fy", "yield stress of the bars", STRESS, STEEL_STRENGTH),
        Field("fu", "tensile strength of the bars", STRESS, STEEL_STRENGTH),
        Field("Es", "modulus of the steel", STRESS, Bounds(1e5, 3e5, "is it in GPa?", "is it in psi or kgf/cm2?"),
              "200000 MPa"),
    ],
    "inner ring of bars": [
        Field("inner_bars", "bars round the hole of a hollow circle, placed by inner_cover (or cover) and tie_dia",
              RATIO, Bounds(3, 1000), "no inner ring", whole=True),
        Field("inner_bars_b", "bars on each inner face along b of a hollow rectangle, corners included", RATIO,
              _ON_A_FACE, "no inner ring", whole=True),
        Field("inner_bars_h", "bars on each inner face along h, corners included", RATIO, _ON_A_FACE, "no inner ring",
              whole=True),
        Field("inner_bar_dia", "diameter of the bars of the inner ring", LENGTH, BAR_SIZE, "bar_dia"),
    ],
    "loads": [
        Field("N", "axial load, compression positive; factored for a design guide", FORCE, _LOAD),
        Field("M", "Mx: moment in the plane of h, about the gross centroid; a positive one compresses the face at +y",
              MOMENT, _MOMENT),
        Field("My", "moment in the plane of b; a positive one compresses the face at +x", MOMENT, _MOMENT),
        Field("Vy", "shear along h", FORCE, _LOAD, "not checked"),
        Field("Vx", "shear along b", FORCE, _LOAD, "not checked"),
        Field("torsion", "twisting moment. It is never checked, and a verdict says that it was given", MOMENT, _MOMENT),
        Field("N_dead", "unfactored dead load, for ACI's service and strengthening limits", FORCE, _SERVICE_LOAD),
        Field("N_live", "unfactored live load, for the same limits", FORCE, _SERVICE_LOAD),
        Field("compression", "the sign that the axial loads give to compression", default="positive",
              choices=words("positive pos plus", "negative neg minus")),
        Field("axes", "whose axes the moments and shears follow, where they are labelled M2 and M3, or My and Mz",
              default="xy, as in this list",
              choices=words("xy", "etabs sap2000 sap csi", "staad staad.pro", "eurocode saf ec2 en")),
        Field("load_units", "the units of loads that have none of their own: a force and a length, as tonf,m",
              default="kN,m; with US units kip,ft"),
    ],
    "length": [
        Field("length", "clear length between the floors, for slenderness and the least eccentricity", LENGTH, _LENGTH,
              "not checked"),
        *_per_axis("length", LENGTH, _LENGTH),
        Field("k_length", "effective length factor of a braced column", RATIO, _K, "1"),
        *_per_axis("k_length", RATIO, _K),
        Field("end_moment_ratio", "smaller over greater end moment, M1/M2: positive in single curvature", RATIO,
              _END_MOMENTS, "1"),
        *_per_axis("end_moment_ratio", RATIO, _END_MOMENTS),
        Field("sustained_ratio", "ACI: sustained share of the factored axial load", RATIO,
              Bounds(0, 1, "", "is it in per cent?"), "0.6"),
    ],
    "quantities": QUANTITY_FIELDS,
    "seismic loads": [
        Field("rotation", "chord rotation demanded in the plane of h, with Mx and Vy, in radians", RATIO, _ROTATION,
              "not checked"),
        Field("rotation_y", "chord rotation demanded in the plane of b, with My and Vx, in radians", RATIO, _ROTATION,
              "not checked"),
        Field("limit_state",
              "DL (damage limitation), SD (significant damage) or NC (near collapse); ULS is not seismic",
              choices=words("DL SLD damage-limitation", "SD SLV significant-damage life-safety",
                            "NC SLC near-collapse", "ULS SLU")),
        Field("shear_span", "M/V at the end of the column: the distance from there to the point of no moment", LENGTH,
              _SHEAR_SPAN, "M/V, or else length/2"),
        Field("shear_span_x", "the same for bending by Mx alone, in the plane of h", LENGTH, _SHEAR_SPAN, "shear_span"),
        Field("shear_span_y", "the same for bending by My alone, in the plane of b", LENGTH, _SHEAR_SPAN, "shear_span"),
    ],
    # The cage's fields are apart from the wrap's, so that one block can compare the two.
    "steel cage": [
        Field("cage_t", "thickness of the battens of a steel cage, or of its continuous plate", LENGTH, _PLATE),
        Field("cage_fy", "yield stress of the cage, used as given: the Circolare takes the design value", STRESS,
              STEEL_STRENGTH),
        Field("batten_width", "size of one batten along the column", LENGTH, _BATTEN, "a continuous plate"),
        Field("batten_pitch", "distance between the centres of battens", LENGTH, _BATTEN, "a continuous plate"),
        Field("cage_angle_leg", "leg of the corner angles", LENGTH, Bounds(15, 300, _IN_INCHES), "no angles"),
        Field("cage_angle_t", "thickness of the corner angles", LENGTH, _PLATE, "no angles"),
        Field("cage_cot_theta", "cotangent of the slope of the shear cracks, for the cage's share of the shear", RATIO,
              Bounds(1, 2.5, "it is 1 at 45 degrees", "is it an angle?"), "1"),
    ],
    "design guides": list(dict.fromkeys(field for guide in GUIDES.values() for field in guide.fields)),
    "section analysis": [
        Field("nm_method",
              "method for the N-M diagram: the greatest moment, that at a strain limit, or the stress block",
              default="strain where eps_cm or gamma is given, else peak",
              choices=words("peak", "strain gamma", "block")),
        Field("eps_cm", "strain limit of the concrete in bending", STRAIN, STRAIN_RATIO._replace(low=2e-4),
              "the end of the curve; from gamma for a stress block and for nm_method strain"),
        Field("deduct_bars", "whether the bars displace concrete in a section analysis", default="yes", choices=YES_NO),
        Field("hardening", "whether the bars harden in a straight line from fy to fu",
              default="yes where fu is given", choices=YES_NO),
        Field("eps_sh", "strain at which the bars start to harden", STRAIN, Bounds(5e-4, 0.1, "", _PER_CENT), "fy/Es"),
        Field("eps_su", "strain at which a bar reaches fu and ruptures", STRAIN,
              Bounds(0.005, 0.3, "", _PER_CENT), "0.075"),
        Field("buckling_length", "free length of a compressed bar: a whole number of tie spacings", LENGTH,
              Bounds(10, 5000, "is it in metres, or in bar diameters?"), "no buckling"),
        Field("spalling",
              "whether unrestrained cover is lost: yes (as it crushes), buckling (as the bars buckle) or no",
              default="yes", choices=_SPALLING),
        Field("eps_spall", "strain at which crushed cover carries nothing", STRAIN, Bounds(0.001, 0.05, "", _PER_CENT),
              "2 eps_co + 0.002"),
        Field("inner_cover", "cover on the inner face of a hollow section", LENGTH, Bounds(0, 500),
              "cover, or the concrete inside the bars if that is less"),
        Field("tension_stiffening", "whether cracked concrete carries tension between the cracks, in a response curve",
              default="no", choices=YES_NO),
        Field("fct", "cracking stress, for tension stiffening", STRESS, Bounds(0.1, 15, "", "is it in psi or kgf/cm2?"),
              "0.31 sqrt(fco), in MPa"),
        Field("crushing_displacement",
              "shortening over which unconfined concrete softens to nothing, for the size effect", LENGTH,
              Bounds(0.05, 50, "is it in metres?"), "no size effect"),
        Field("ductility_definition", "for XC_DUCTILITY: from first yield to a 20 % loss, or as NTC 2018 has it",
              default="first-yield", choices=words("first-yield", "ntc ntc2018")),
    ],
}
# fmt: on

FIELDS = {field.name: field for group in GROUPS.values() for field in group}

# Fields that only a check reads, so that no other result need wait for them to be understood.
CHECK_FIELDS = frozenset(
    field.name for group in ("loads", "length", "seismic loads", "quantities") for field in GROUPS[group]
)
# Of those, the ones whose labels are everyday words and letters, which may head a column of something else.
MEMBER_CHECK_FIELDS = CHECK_FIELDS - {"N", "M", "N_dead", "N_live", "compression", "axes", "load_units"}
NAMES = ("name", "storey", "case")  # they say which column or load a row is, and describe neither
