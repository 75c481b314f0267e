Attribute VB_Name = "XlconfineFunctions"
' Generated from the catalogue by "python -m xlconfine.hosts.generate". Do not edit.
' "xlconfine install excel" builds it into xlconfine.xlam, with the modules that it calls.
Option Explicit

Public Function XC_FL(column As Variant, Optional model As Variant) As Variant
Attribute XC_FL.VB_Description = "Effective lateral pressure at the end of the curve, in MPa (US: ksi)."
Attribute XC_FL.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_FL = XlconfineCall("XC_FL", Array(column, model))
End Function

Public Function XC_FCC(column As Variant, Optional model As Variant) As Variant
Attribute XC_FCC.VB_Description = "Confined strength: the highest stress that the curve reaches, in MPa (US: ksi)."
Attribute XC_FCC.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_FCC = XlconfineCall("XC_FCC", Array(column, model))
End Function

Public Function XC_ECU(column As Variant, Optional model As Variant) As Variant
Attribute XC_ECU.VB_Description = "Ultimate strain: where the curve ends, as a plain ratio."
Attribute XC_ECU.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_ECU = XlconfineCall("XC_ECU", Array(column, model))
End Function

Public Function XC_RESULT(column As Variant, Optional model As Variant) As Variant
Attribute XC_RESULT.VB_Description = "Table with a row for each column: name, model, fl, fcc, ecc, fcu, ecu and status. Stresses in MPa (US: ksi)."
Attribute XC_RESULT.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_RESULT = XlconfineCall("XC_RESULT", Array(column, model))
End Function

Public Function XC_CHECK(column As Variant, Optional model As Variant) As Variant
Attribute XC_CHECK.VB_Description = "OK, or the errors and warnings in words, with any inputs that the model ignores. Text, never an error."
Attribute XC_CHECK.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_CHECK = XlconfineCall("XC_CHECK", Array(column, model))
End Function

Public Function XC_COMPARE(column As Variant) As Variant
Attribute XC_COMPARE.VB_Description = "Table of every model for one column, with the reason where one does not apply. Stresses in MPa (US: ksi)."
Attribute XC_COMPARE.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_COMPARE = XlconfineCall("XC_COMPARE", Array(column))
End Function

Public Function XC_CURVE(column As Variant, Optional model As Variant, Optional points As Variant) As Variant
Attribute XC_CURVE.VB_Description = "Table of strain and stress (MPa; US: ksi), then pressure and hoop strain where the model has them. It holds the origin, the peak and the end."
Attribute XC_CURVE.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_CURVE = XlconfineCall("XC_CURVE", Array(column, model, points))
End Function

Public Function XC_STRESS(column As Variant, strain As Variant, Optional model As Variant) As Variant
Attribute XC_STRESS.VB_Description = "Stress on the curve at given strains, in MPa (US: ksi). A strain past the end of the curve is an error."
Attribute XC_STRESS.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_STRESS = XlconfineCall("XC_STRESS", Array(column, strain, model))
End Function

Public Function XC_FIELD(column As Variant, Optional points As Variant, Optional component As Variant) As Variant
Attribute XC_FIELD.VB_Description = "Grid of the confining pressure at the end of the curve, in MPa (US: ksi), with x across the top and y down the side. Cells outside the concrete are empty. For the Lignola models."
Attribute XC_FIELD.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_FIELD = XlconfineCall("XC_FIELD", Array(column, points, component))
End Function

Public Function XC_RECT_FL(fco As Variant, b As Variant, h As Variant, tf As Variant, Ef As Variant, eps_l As Variant, Optional eps_co As Variant, Optional nu As Variant) As Variant
Attribute XC_RECT_FL.VB_Description = "Effective lateral pressure in MPa of a wrapped solid rectangle, by lignola-rect. A mean value. Arguments may be ranges."
Attribute XC_RECT_FL.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_RECT_FL = XlconfineCall("XC_RECT_FL", Array(fco, b, h, tf, Ef, eps_l, eps_co, nu))
End Function

Public Function XC_RECT_FCC(fco As Variant, b As Variant, h As Variant, tf As Variant, Ef As Variant, eps_l As Variant, Optional eps_co As Variant, Optional nu As Variant) As Variant
Attribute XC_RECT_FCC.VB_Description = "Confined strength in MPa of a wrapped solid rectangle, by lignola-rect. A mean value. Arguments may be ranges."
Attribute XC_RECT_FCC.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_RECT_FCC = XlconfineCall("XC_RECT_FCC", Array(fco, b, h, tf, Ef, eps_l, eps_co, nu))
End Function

Public Function XC_RECT_ECU(fco As Variant, b As Variant, h As Variant, tf As Variant, Ef As Variant, eps_l As Variant, Optional eps_co As Variant, Optional nu As Variant) As Variant
Attribute XC_RECT_ECU.VB_Description = "Ultimate strain of a wrapped solid rectangle, by lignola-rect. A mean value. Arguments may be ranges."
Attribute XC_RECT_ECU.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_RECT_ECU = XlconfineCall("XC_RECT_ECU", Array(fco, b, h, tf, Ef, eps_l, eps_co, nu))
End Function

Public Function XC_CIRC_FL(fco As Variant, D As Variant, Di As Variant, tf As Variant, Ef As Variant, eps_l As Variant, Optional eps_co As Variant) As Variant
Attribute XC_CIRC_FL.VB_Description = "Effective lateral pressure in MPa of a wrapped circle, solid or hollow, by lignola-hollow. A mean value. Arguments may be ranges."
Attribute XC_CIRC_FL.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_CIRC_FL = XlconfineCall("XC_CIRC_FL", Array(fco, D, Di, tf, Ef, eps_l, eps_co))
End Function

Public Function XC_CIRC_FCC(fco As Variant, D As Variant, Di As Variant, tf As Variant, Ef As Variant, eps_l As Variant, Optional eps_co As Variant) As Variant
Attribute XC_CIRC_FCC.VB_Description = "Confined strength in MPa of a wrapped circle, solid or hollow, by lignola-hollow. A mean value. Arguments may be ranges."
Attribute XC_CIRC_FCC.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_CIRC_FCC = XlconfineCall("XC_CIRC_FCC", Array(fco, D, Di, tf, Ef, eps_l, eps_co))
End Function

Public Function XC_CIRC_ECU(fco As Variant, D As Variant, Di As Variant, tf As Variant, Ef As Variant, eps_l As Variant, Optional eps_co As Variant) As Variant
Attribute XC_CIRC_ECU.VB_Description = "Ultimate strain of a wrapped circle, solid or hollow, by lignola-hollow. A mean value. Arguments may be ranges."
Attribute XC_CIRC_ECU.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_CIRC_ECU = XlconfineCall("XC_CIRC_ECU", Array(fco, D, Di, tf, Ef, eps_l, eps_co))
End Function

Public Function XC_RECT_ITERATE(fco As Variant, b As Variant, h As Variant, tf As Variant, Ef As Variant, eps_l As Variant, Optional eps_co As Variant, Optional nu As Variant) As Variant
Attribute XC_RECT_ITERATE.VB_Description = "Table of lignola-rect's iteration for one column: pass, trial Ec, fl, fcc, ecc, new Ec and change. In MPa."
Attribute XC_RECT_ITERATE.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_RECT_ITERATE = XlconfineCall("XC_RECT_ITERATE", Array(fco, b, h, tf, Ef, eps_l, eps_co, nu))
End Function

Public Function XC_BLOCK(column As Variant, Optional model As Variant, Optional method As Variant, Optional strain As Variant) As Variant
Attribute XC_BLOCK.VB_Description = "Table of the stress block: alpha (its stress over fcc), beta (its depth over the compressed depth), their strain, fcc in MPa (US: ksi), ks = fcc/fco, and the regression's ks."
Attribute XC_BLOCK.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_BLOCK = XlconfineCall("XC_BLOCK", Array(column, model, method, strain))
End Function

Public Function XC_STEPS(column As Variant, Optional model As Variant, Optional loads As Variant, Optional detail As Variant) As Variant
Attribute XC_STEPS.VB_Description = "The hand calculation as a table: symbol, equation, numbers put in, value, unit and source. With a design guide, also each check and its verdict, at the governing load case."
Attribute XC_STEPS.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_STEPS = XlconfineCall("XC_STEPS", Array(column, model, loads, detail))
End Function

Public Function XC_NM(column As Variant, Optional model As Variant, Optional points As Variant) As Variant
Attribute XC_NM.VB_Description = "Table of the N-M diagram, in kN and kNm (US: kip, kip-ft): from pure tension to the squash load with positive moments, and back with negative ones. Design values with a design guide."
Attribute XC_NM.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_NM = XlconfineCall("XC_NM", Array(column, model, points))
End Function

Public Function XC_MXMY(column As Variant, Optional model As Variant, Optional points As Variant) As Variant
Attribute XC_MXMY.VB_Description = "Table of the Mx-My contour at the column's N, in kNm (US: kip-ft), as a closed loop from the greatest Mx. Design values with a design guide."
Attribute XC_MXMY.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_MXMY = XlconfineCall("XC_MXMY", Array(column, model, points))
End Function

Public Function XC_MRD(column As Variant, Optional model As Variant) As Variant
Attribute XC_MRD.VB_Description = "Moment resistance at the column's N, in kNm (US: kip-ft), in the direction of its M and My. It has safety factors only with a design guide as the model."
Attribute XC_MRD.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_MRD = XlconfineCall("XC_MRD", Array(column, model))
End Function

Public Function XC_UTILISATION(column As Variant, Optional model As Variant) As Variant
Attribute XC_UTILISATION.VB_Description = "The column's N, M and My over the resistance at the same eccentricity, as a ratio: above 1 fails. With a design guide as the model it has safety factors, and is the greatest of all its checks."
Attribute XC_UTILISATION.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_UTILISATION = XlconfineCall("XC_UTILISATION", Array(column, model))
End Function

Public Function XC_MCHI(column As Variant, Optional model As Variant, Optional points As Variant) As Variant
Attribute XC_MCHI.VB_Description = "Table of curvature (1/mm; US: 1/in) and moment (kNm; US: kip-ft) at the column's N, with strains, marking first yield, spalling, buckling, the peak and the end."
Attribute XC_MCHI.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_MCHI = XlconfineCall("XC_MCHI", Array(column, model, points))
End Function

Public Function XC_ECCENTRIC(column As Variant, e As Variant, Optional model As Variant, Optional points As Variant) As Variant
Attribute XC_ECCENTRIC.VB_Description = "Table of the response to a load at a constant eccentricity. Its first number is the peak load, in kN (US: kip); beside it are N, M, curvature, strains and events."
Attribute XC_ECCENTRIC.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_ECCENTRIC = XlconfineCall("XC_ECCENTRIC", Array(column, e, model, points))
End Function

Public Function XC_DUCTILITY(column As Variant, Optional model As Variant, Optional e As Variant, Optional definition As Variant) As Variant
Attribute XC_DUCTILITY.VB_Description = "Table with a row for each column: curvature (1/mm; US: 1/in) at yield and at 80 % of the peak on the way down, their ratio, and the area under the moment-curvature curve (kN; US: kip)."
Attribute XC_DUCTILITY.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_DUCTILITY = XlconfineCall("XC_DUCTILITY", Array(column, model, e, definition))
End Function

Public Function XC_ROTATION(column As Variant, Optional method As Variant, Optional direction As Variant) As Variant
Attribute XC_ROTATION.VB_Description = "Table with a row for each column: chord rotation at yield and at ultimate (rad), their ratio, cyclic shear resistance (kN; US: kip), and whether flexure or shear comes first. Mean values."
Attribute XC_ROTATION.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_ROTATION = XlconfineCall("XC_ROTATION", Array(column, method, direction))
End Function

Public Function XC_OUTLINE(column As Variant) As Variant
Attribute XC_OUTLINE.VB_Description = "Table of x and y that draw the concrete, hole, wrap, ties, bars, axes and sizes in a scatter chart, in mm (US: in) from the centre. Each part is one unbroken line, and one that the column lacks is empty."
Attribute XC_OUTLINE.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_OUTLINE = XlconfineCall("XC_OUTLINE", Array(column))
End Function

Public Function XC_NRD(column As Variant, Optional code As Variant) As Variant
Attribute XC_NRD.VB_Description = "Design resistance to an axial load at the centroid, in kN (US: kip). Where the guide gives the wrap no credit, the unstrengthened value; XC_CHECK says why."
Attribute XC_NRD.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_NRD = XlconfineCall("XC_NRD", Array(column, code))
End Function

Public Function XC_PLIES(column As Variant, Optional code As Variant) As Variant
Attribute XC_PLIES.VB_Description = "The fewest plies that pass every check that the inputs call for, as a count: 0 if no wrap is needed, an error if no number of plies passes."
Attribute XC_PLIES.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_PLIES = XlconfineCall("XC_PLIES", Array(column, code))
End Function

Public Function XC_RETROFIT(column As Variant, Optional code As Variant) As Variant
Attribute XC_RETROFIT.VB_Description = "Table with a row for each column: design resistance (kN, kNm; US: kip, kip-ft) and utilisation before and after wrapping, the plies needed, and PASS or FAIL for the plies given."
Attribute XC_RETROFIT.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_RETROFIT = XlconfineCall("XC_RETROFIT", Array(column, code))
End Function

Public Function XC_VERIFY(column As Variant, Optional loads As Variant, Optional code As Variant) As Variant
Attribute XC_VERIFY.VB_Description = "Table with a row for each check of one column, at its governing load case: clause, demand, resistance, utilisation and verdict. The last rows say what was not checked."
Attribute XC_VERIFY.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_VERIFY = XlconfineCall("XC_VERIFY", Array(column, loads, code))
End Function

Public Function XC_DESIGN(columns As Variant, Optional loads As Variant, Optional code As Variant) As Variant
Attribute XC_DESIGN.VB_Description = "Table with a row for each column of a building: its governing case and check, utilisation before and after wrapping, the plies needed and their FRP area, and PASS or FAIL for the plies given."
Attribute XC_DESIGN.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_DESIGN = XlconfineCall("XC_DESIGN", Array(columns, loads, code))
End Function

Public Function XC_TOTALS(columns As Variant, Optional loads As Variant, Optional code As Variant) As Variant
Attribute XC_TOTALS.VB_Description = "Table of a building's verdict, counts and FRP area, then how its loads were read and each warning once. A total that leaves a column out is an error, with the part that is known in its status."
Attribute XC_TOTALS.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_TOTALS = XlconfineCall("XC_TOTALS", Array(columns, loads, code))
End Function

Public Function XC_ASSUMPTIONS(columns As Variant, Optional loads As Variant, Optional code As Variant) As Variant
Attribute XC_ASSUMPTIONS.VB_Description = "Table of the assumptions that a PASS hangs on: for each column, what was assumed, the alternative, the utilisation under it, and the field that settles it. With none, the header alone."
Attribute XC_ASSUMPTIONS.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_ASSUMPTIONS = XlconfineCall("XC_ASSUMPTIONS", Array(columns, loads, code))
End Function

Public Function XC_SHEET(column As Variant, part As Variant, Optional loads As Variant, Optional code As Variant, Optional rows As Variant, Optional page As Variant) As Variant
Attribute XC_SHEET.VB_Description = "Table of one part of a design check, set out for a printed sheet as in the template workbooks."
Attribute XC_SHEET.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_SHEET = XlconfineCall("XC_SHEET", Array(column, part, loads, code, rows, page))
End Function

Public Function XC_AUDIT(column As Variant, claimed As Variant, Optional model As Variant, Optional tolerance As Variant) As Variant
Attribute XC_AUDIT.VB_Description = "Table of a hand calculation's values beside the right ones, in the column's units: the difference, a verdict that allows for rounding, the first error and its likely cause."
Attribute XC_AUDIT.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_AUDIT = XlconfineCall("XC_AUDIT", Array(column, claimed, model, tolerance))
End Function

Public Function XC_READ(cells As Variant, Optional columns As Variant) As Variant
Attribute XC_READ.VB_Description = "Table of how each heading and load case of a range is read: its field, unit, sign and axis, or why it is left out. Then all that is asked or assumed."
Attribute XC_READ.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_READ = XlconfineCall("XC_READ", Array(cells, columns))
End Function

Public Function XC_EQ_FCC(fco As Variant, k_1 As Variant, fl As Variant) As Variant
Attribute XC_EQ_FCC.VB_Description = "Confined strength in MPa: fco + k1 fl. Lignola 2014, Eq 21."
Attribute XC_EQ_FCC.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_FCC = XlconfineCall("XC_EQ_FCC", Array(fco, k_1, fl))
End Function

Public Function XC_EQ_K1(phi As Variant) As Variant
Attribute XC_EQ_K1.VB_Description = "Slope of strength on pressure: tan(45 + phi/2)^2. Lignola 2014, Eq 21."
Attribute XC_EQ_K1.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_K1 = XlconfineCall("XC_EQ_K1", Array(phi))
End Function

Public Function XC_EQ_PHI(fco As Variant) As Variant
Attribute XC_EQ_PHI.VB_Description = "Angle of friction in degrees: 36 + fco/35, at most 45. Lignola 2014, Eq 22."
Attribute XC_EQ_PHI.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_PHI = XlconfineCall("XC_EQ_PHI", Array(fco))
End Function

Public Function XC_EQ_KE(Lx As Variant, Ly As Variant, corner_radius As Variant) As Variant
Attribute XC_EQ_KE.VB_Description = "Shape factor of a rectangle, from its HALF sides. Lignola 2014, Eq 23."
Attribute XC_EQ_KE.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_KE = XlconfineCall("XC_EQ_KE", Array(Lx, Ly, corner_radius))
End Function

Public Function XC_EQ_FL_SQUARE(Esec As Variant, Ef As Variant, tf As Variant, eps_l As Variant, L As Variant, Optional nu As Variant) As Variant
Attribute XC_EQ_FL_SQUARE.VB_Description = "Effective pressure on a wrapped square, in MPa. Lignola 2014, Eq 27."
Attribute XC_EQ_FL_SQUARE.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_FL_SQUARE = XlconfineCall("XC_EQ_FL_SQUARE", Array(Esec, Ef, tf, eps_l, L, nu))
End Function

Public Function XC_EQ_ECC(fco As Variant, fcc As Variant, Optional eps_co As Variant) As Variant
Attribute XC_EQ_ECC.VB_Description = "Strain at the confined peak: eps_co (5 fcc/fco - 4). Lignola 2014, Eq 28."
Attribute XC_EQ_ECC.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_ECC = XlconfineCall("XC_EQ_ECC", Array(fco, fcc, eps_co))
End Function

Public Function XC_EQ_FL_RECT(Esec As Variant, Ef As Variant, tf As Variant, eps_l As Variant, Lx As Variant, Ly As Variant, Optional nu As Variant) As Variant
Attribute XC_EQ_FL_RECT.VB_Description = "Effective pressure on a wrapped rectangle, in MPa. Lignola 2014, Eq 30."
Attribute XC_EQ_FL_RECT.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_FL_RECT = XlconfineCall("XC_EQ_FL_RECT", Array(Esec, Ef, tf, eps_l, Lx, Ly, nu))
End Function

Public Function XC_EQ_RING_RADIAL(q As Variant, Re As Variant, Ri As Variant, radius As Variant) As Variant
Attribute XC_EQ_RING_RADIAL.VB_Description = "Radial stress in the wall of a ring, in MPa. Lignola 2009, Eq 1a."
Attribute XC_EQ_RING_RADIAL.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_RING_RADIAL = XlconfineCall("XC_EQ_RING_RADIAL", Array(q, Re, Ri, radius))
End Function

Public Function XC_EQ_RING_HOOP(q As Variant, Re As Variant, Ri As Variant, radius As Variant) As Variant
Attribute XC_EQ_RING_HOOP.VB_Description = "Circumferential stress in the wall of a ring, in MPa. Lignola 2009, Eq 1b."
Attribute XC_EQ_RING_HOOP.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_RING_HOOP = XlconfineCall("XC_EQ_RING_HOOP", Array(q, Re, Ri, radius))
End Function

Public Function XC_EQ_RING_PRESSURE(strain As Variant, nu_c As Variant, Esec As Variant, Ef As Variant, tf As Variant, Re As Variant, Ri As Variant, Optional nu_f As Variant) As Variant
Attribute XC_EQ_RING_PRESSURE.VB_Description = "Pressure of a jacket on an elastic ring, in MPa. Lignola 2009, Eq 3; the hollow-square paper's Eq 1."
Attribute XC_EQ_RING_PRESSURE.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_RING_PRESSURE = XlconfineCall("XC_EQ_RING_PRESSURE", Array(strain, nu_c, Esec, Ef, tf, Re, Ri, nu_f))
End Function

Public Function XC_EQ_AXIAL_STRAIN(hoop_strain As Variant, fl As Variant, fco As Variant, Optional eps_co As Variant) As Variant
Attribute XC_EQ_AXIAL_STRAIN.VB_Description = "Axial strain at a lateral strain and pressure. Lignola 2009, Eq 4, from Teng et al. 2007."
Attribute XC_EQ_AXIAL_STRAIN.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_AXIAL_STRAIN = XlconfineCall("XC_EQ_AXIAL_STRAIN", Array(hoop_strain, fl, fco, eps_co))
End Function

Public Function XC_EQ_FCC_SURFACE(fco As Variant, fl As Variant, fl_other As Variant) As Variant
Attribute XC_EQ_FCC_SURFACE.VB_Description = "Strength in MPa on the Willam-Warnke surface. Lignola 2009, Eqs 6-9."
Attribute XC_EQ_FCC_SURFACE.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_FCC_SURFACE = XlconfineCall("XC_EQ_FCC_SURFACE", Array(fco, fl, fl_other))
End Function

Public Function XC_EQ_FCC_TRIAXIAL(fco As Variant, fl As Variant) As Variant
Attribute XC_EQ_FCC_TRIAXIAL.VB_Description = "Strength in MPa under equal pressures. Lignola 2009, Eq 10."
Attribute XC_EQ_FCC_TRIAXIAL.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_FCC_TRIAXIAL = XlconfineCall("XC_EQ_FCC_TRIAXIAL", Array(fco, fl))
End Function

Public Function XC_EQ_FCC_BIAXIAL(fco As Variant, fl As Variant) As Variant
Attribute XC_EQ_FCC_BIAXIAL.VB_Description = "Strength in MPa under pressure from one side. Lignola 2009, Eq 11."
Attribute XC_EQ_FCC_BIAXIAL.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_FCC_BIAXIAL = XlconfineCall("XC_EQ_FCC_BIAXIAL", Array(fco, fl))
End Function

Public Function XC_EQ_FCC_BLEND(f_triax As Variant, f_biax As Variant, Re As Variant, Ri As Variant) As Variant
Attribute XC_EQ_FCC_BLEND.VB_Description = "Strength in MPa of a thick wall, between Eqs 10 and 11. Lignola 2009, Eq 12."
Attribute XC_EQ_FCC_BLEND.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_FCC_BLEND = XlconfineCall("XC_EQ_FCC_BLEND", Array(f_triax, f_biax, Re, Ri))
End Function

Public Function XC_EQ_JACKET_PRESSURE(Ef As Variant, tf As Variant, hoop_strain As Variant, Re As Variant, Optional nu_f As Variant) As Variant
Attribute XC_EQ_JACKET_PRESSURE.VB_Description = "Pressure q of a circular jacket at a hoop strain, in MPa. Lignola 2009, Eq 13."
Attribute XC_EQ_JACKET_PRESSURE.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_JACKET_PRESSURE = XlconfineCall("XC_EQ_JACKET_PRESSURE", Array(Ef, tf, hoop_strain, Re, nu_f))
End Function

Public Function XC_EQ_RING_MEAN(q As Variant, Re As Variant, Ri As Variant) As Variant
Attribute XC_EQ_RING_MEAN.VB_Description = "Mean lateral stress in the wall of a ring, in MPa. Lignola 2009, Eqs 5 and 14."
Attribute XC_EQ_RING_MEAN.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_RING_MEAN = XlconfineCall("XC_EQ_RING_MEAN", Array(q, Re, Ri))
End Function

Public Function XC_EQ_MANDER_FCC(fco As Variant, fl As Variant) As Variant
Attribute XC_EQ_MANDER_FCC.VB_Description = "Mander's confined strength in MPa, under equal pressures. Mander 1988."
Attribute XC_EQ_MANDER_FCC.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_MANDER_FCC = XlconfineCall("XC_EQ_MANDER_FCC", Array(fco, fl))
End Function

Public Function XC_EQ_MANDER_STRESS(strain As Variant, fcc As Variant, ecc As Variant, Ec As Variant) As Variant
Attribute XC_EQ_MANDER_STRESS.VB_Description = "Stress in MPa on Mander's curve. Lignola 2009, Eq 15."
Attribute XC_EQ_MANDER_STRESS.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_MANDER_STRESS = XlconfineCall("XC_EQ_MANDER_STRESS", Array(strain, fcc, ecc, Ec))
End Function

Public Function XC_EQ_DILATION(strain As Variant, ecc As Variant, q As Variant, fco As Variant, Optional nu_initial As Variant) As Variant
Attribute XC_EQ_DILATION.VB_Description = "Dilation ratio of confined concrete. The hollow-square paper's Eq 2, from Fam and Rizkalla 2001."
Attribute XC_EQ_DILATION.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_DILATION = XlconfineCall("XC_EQ_DILATION", Array(strain, ecc, q, fco, nu_initial))
End Function

Public Function XC_EQ_TIE_KSL(bar_dia As Variant, tie_dia As Variant, tie_spacing As Variant, L As Variant) As Variant
Attribute XC_EQ_TIE_KSL.VB_Description = "Share of a tie's pressure that the bars spread along the column. Braga 2008, Eq 10."
Attribute XC_EQ_TIE_KSL.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_TIE_KSL = XlconfineCall("XC_EQ_TIE_KSL", Array(bar_dia, tie_dia, tie_spacing, L))
End Function

Public Function XC_EQ_TIE_KC(tie_spacing As Variant, L As Variant) As Variant
Attribute XC_EQ_TIE_KC.VB_Description = "Share of a tie's pressure that arching spreads along the column. Braga 2008, Eq 11."
Attribute XC_EQ_TIE_KC.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_TIE_KC = XlconfineCall("XC_EQ_TIE_KC", Array(tie_spacing, L))
End Function

Public Function XC_EQ_TIE_PRESSURE(strain As Variant, nu_c As Variant, Esec As Variant, tie_dia As Variant, tie_spacing As Variant, L As Variant) As Variant
Attribute XC_EQ_TIE_PRESSURE.VB_Description = "Pressure B l^2 of one elastic square tie, in MPa, with Es = 200,000 MPa. Braga 2008, Eqs 7-8."
Attribute XC_EQ_TIE_PRESSURE.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_TIE_PRESSURE = XlconfineCall("XC_EQ_TIE_PRESSURE", Array(strain, nu_c, Esec, tie_dia, tie_spacing, L))
End Function

Public Function XC_EQ_BLOCK_ALPHA(gamma As Variant) As Variant
Attribute XC_EQ_BLOCK_ALPHA.VB_Description = "Stress-block alpha: 0.05 + gamma, at most 0.9. Braga 2008, Eq 17."
Attribute XC_EQ_BLOCK_ALPHA.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_BLOCK_ALPHA = XlconfineCall("XC_EQ_BLOCK_ALPHA", Array(gamma))
End Function

Public Function XC_EQ_BLOCK_KC(N As Variant, N_balanced As Variant, N_squash As Variant) As Variant
Attribute XC_EQ_BLOCK_KC.VB_Description = "In-place over cylinder strength: 1 up to the balanced load, 0.85 at the squash load. Braga 2008, Eq 19."
Attribute XC_EQ_BLOCK_KC.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_BLOCK_KC = XlconfineCall("XC_EQ_BLOCK_KC", Array(N, N_balanced, N_squash))
End Function

Public Function XC_EQ_BLOCK_ALPHA_ULS(gamma As Variant) As Variant
Attribute XC_EQ_BLOCK_ALPHA_ULS.VB_Description = "Stress-block alpha at the ultimate state: at most 0.85. Braga 2008, Eq 22."
Attribute XC_EQ_BLOCK_ALPHA_ULS.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_BLOCK_ALPHA_ULS = XlconfineCall("XC_EQ_BLOCK_ALPHA_ULS", Array(gamma))
End Function

Public Function XC_EQ_BLOCK_BETA(gamma As Variant, tie_spacing As Variant, fco As Variant) As Variant
Attribute XC_EQ_BLOCK_BETA.VB_Description = "Stress-block beta, fitted for fco of 20 to 40 MPa. Braga 2008, Eqs 23-24, with 0.043 for the misprinted 0.0043."
Attribute XC_EQ_BLOCK_BETA.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_BLOCK_BETA = XlconfineCall("XC_EQ_BLOCK_BETA", Array(gamma, tie_spacing, fco))
End Function

Public Function XC_EQ_BLOCK_KS(tie_layout As Variant, rho As Variant, fco As Variant, tie_side As Variant) As Variant
Attribute XC_EQ_BLOCK_KS.VB_Description = "fcc/fco of a tied square, as printed, for fco of 20 to 40 MPa. Far too low for S4a. Braga 2008, Eqs 25-26."
Attribute XC_EQ_BLOCK_KS.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_EQ_BLOCK_KS = XlconfineCall("XC_EQ_BLOCK_KS", Array(tie_layout, rho, fco, tie_side))
End Function

Public Function XC_HELP(Optional topic As Variant) As Variant
Attribute XC_HELP.VB_Description = "Table of the functions, the fields or the models, or the help on one of them."
Attribute XC_HELP.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_HELP = XlconfineCall("XC_HELP", Array(topic))
End Function

Public Function XC_WHY(function_name As Variant, Optional arg_1 As Variant, Optional arg_2 As Variant, Optional arg_3 As Variant, Optional arg_4 As Variant, Optional arg_5 As Variant, Optional arg_6 As Variant, Optional arg_7 As Variant, Optional arg_8 As Variant, Optional arg_9 As Variant, Optional arg_10 As Variant, Optional arg_11 As Variant, Optional arg_12 As Variant) As Variant
Attribute XC_WHY.VB_Description = "Why a call gives an error, in words. Give the function's name, then the same arguments. For a quick formula, it also gives the warnings."
Attribute XC_WHY.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_WHY = XlconfineCall("XC_WHY", Array(function_name, arg_1, arg_2, arg_3, arg_4, arg_5, arg_6, arg_7, arg_8, arg_9, arg_10, arg_11, arg_12))
End Function

Public Function XC_VERSION() As Variant
Attribute XC_VERSION.VB_Description = "The version of xlconfine, as text."
Attribute XC_VERSION.VB_ProcData.VB_Invoke_Func = " \n20"
    XC_VERSION = XlconfineCall("XC_VERSION", Array())
End Function
