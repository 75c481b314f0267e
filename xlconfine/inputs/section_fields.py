"""The fields that only a section analysis reads. Their values live in `SectionOptions`."""

from xlconfine.member.field import STRAIN_RATIO, YES_NO, Bounds, Field, words
from xlconfine.quantity import LENGTH, STRAIN, STRESS

_PER_CENT = "is it in per cent?"
_SPALLING = {spelling: "yes" if on else "no" for spelling, on in YES_NO.items()} | words("buckling")

# fmt: off
SECTION_FIELDS = [
    Field("nm_method", "method for the N-M diagram: the greatest moment, that at a strain limit, or the stress block",
          default="strain where eps_cm or gamma is given, else peak", choices=words("peak", "strain gamma", "block")),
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
    Field("spalling", "whether unrestrained cover is lost: yes (as it crushes), buckling (as the bars buckle) or no",
          default="yes", choices=_SPALLING),
    Field("eps_spall", "strain at which crushed cover carries nothing", STRAIN, Bounds(0.001, 0.05, "", _PER_CENT),
          "2 eps_co + 0.002"),
    Field("inner_cover", "cover on the inner face of a hollow section", LENGTH, Bounds(0, 500),
          "cover, or the concrete inside the bars if that is less"),
    Field("tension_stiffening", "whether cracked concrete carries tension between the cracks, in a response curve",
          default="no", choices=YES_NO),
    Field("fct", "cracking stress, for tension stiffening", STRESS, Bounds(0.1, 15, "", "is it in psi or kgf/cm2?"),
          "0.31 sqrt(fco), in MPa"),
    Field("crushing_displacement", "shortening over which unconfined concrete softens to nothing, for the size effect",
          LENGTH, Bounds(0.05, 50, "is it in metres?"), "no size effect"),
    Field("ductility_definition", "for XC_DUCTILITY: from first yield to a 20 % loss, or as NTC 2018 has it",
          default="first-yield", choices=words("first-yield", "ntc ntc2018")),
]
# fmt: on
