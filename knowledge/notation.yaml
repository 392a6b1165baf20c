# The symbols that a worked check uses without working them out. A memo lists those that it needs.
A_g: gross area of the member
B: width of the welded or slotted face of an HSS, or its diameter
b: width of a bar, a connected leg or a member's fasteners
D: weld size in sixteenths of an inch
d: depth of the supporting member
E: modulus of elasticity
e: eccentricity of the shear
e_b: half the beam's depth
e_c: half the column's depth
F_EXX: strength of the filler metal
F_u: tensile strength of the part that is checked
F_y: yield stress of the part that is checked
F_yp: yield stress of the plate
g: gap between a member's fasteners and the weld
H: depth of a slotted HSS in the gusset's plane, or its diameter
K: effective length factor
k: depth of the support's flange and fillet
k_v: shear buckling coefficient of an unstiffened web
k_E: the Manual's reduction for an electrode above E70
L: length of the weld
L_g: unbraced length of the gusset
L_l: length of weld along the load
L_t: length of weld across the load
L_w: length of all the weld lines on one face
l: length of a member's fasteners, or of one piece of weld
l_e: width of the Whitmore section within the gusset
M: moment
M_2: sideways moment, pulling at +x
n: number of welded faces, or of shear planes
P: axial force
P_1: force in the brace, or in a chevron's left brace
P_2: force in the right brace
R: resultant of the shear and axial force
R_y: ratio of expected to specified yield stress
r_wt: transverse strength of a fillet, per unit length and size
s: setback of a weld from an edge
T: torsion
t: thickness of the part that is checked
t_f: thickness of the support's flange
t_p: thickness of the plate
t_w: thickness of the support's web
U: shear lag factor, or the utilization of an HSS
V: shear
V_2: sideways shear, along x
V_opp: shear on the support's far face
w: weld size
x_0: offset of a member's axis, or of a work point, from the middle of the weld
x_c: distance from the connected face to the member's centroid
α: angle between a member and the weld
α_a: from the column's face to the middle of the gusset's edge on the beam
β: angle of the Whitmore spread, or the reduction for a long weld
β_a: from the beam's flange to the middle of the gusset's edge on the column
γ: angle between a brace and the beam
γ_2: the same for the right brace
Δ: vertical force shifted from the beam's edge to the column's
θ: angle between the force and the weld's axis
φ: resistance factor
Ω: safety factor
