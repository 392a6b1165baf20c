// Worked examples in the manner of a textbook: prose, typeset fractions, and LRFD beside ASD.
#set page(paper: "us-letter", margin: 1in)
#set text(size: 10pt, hyphenate: true)
#set par(justify: true)
#show math.frac: math.display
#let both(lrfd, asd) = table(columns: (1fr, 1fr), inset: 7pt, align(center)[LRFD], align(center)[ASD], lrfd, asd)

= Example 4.1 Corner gusset
The gusset is ASTM A572 Grade 50 and the beam is ASTM A992. A 3/4-in.-thick gusset plate is used, and each
weld is 26 in. long. Because the frame distorts, the weld is designed for the larger of the peak stress and 1.25
times the average stress.
#both[
  $V_u = 95$ kips

  $N_u = 65$ kips

  $f_"weld" = max(f_"peak", 1.25 f_"avg")$

  $= max(4.43, 1.25(4.43))$

  $= 5.53$ kip/in.
][
  $V_a = 63$ kips

  $N_a = 43$ kips

  $f_"weld" = max(f_"peak", 1.25 f_"avg")$

  $= max(2.93, 1.25(2.93))$

  $= 3.66$ kip/in.
]
Use 5/16-in. fillet welds on both sides of the gusset.

#pagebreak()
= Example 4.2 Chevron gusset
Size the fillets for the resultant.
#both[
  $D = (1.25(181 "kips"))/(2(1.392 "kip/in.")(13 "in."))$

  $= 6.25$ sixteenths
][
  $D = (1.25 sqrt(32^2 + 117^2))/(2(0.928)(13))$

  $= 6.28$ sixteenths
]

#pagebreak()
= Example 4.3 End plate
#block(width: 118pt)[In this case the weld duc-\ tility factor is not used, since the end plate is flexible.]

The bolts are checked for prying with $a <= 1.25 b$, and the plate needs

$t_min = sqrt((4 T b')/(phi.alt p F_u)) = 0.521$ in. #h(1fr) (Manual Eq. 9-20)

#pagebreak()
= Example 4.4 Double-angle connection
The welds lie on both faces of the beam web, whose least thickness to match them is

$t_min = (6.19 D)/F_u$ #h(1fr) (Manual Eq. 9-3)

$= (6.19(4))/(65 "ksi")$

$= 0.381 "in." > 0.355$ in.

The strength is cut in proportion:

$phi.alt R_n = 139 times 0.355/0.381 = 130$ kips

#pagebreak()
= Example 4.5 Seat
The column web is checked at the seat's weld.

$t_min = (3.09 D)/F_u = (3.09(5))/65 = 0.238$ in. #h(1fr) (Manual Eq. 9-6)

Were there a seat on each face, $6.19 D slash F_u$ would give 0.476 in.

#pagebreak()
= Example 4.6 Extended single plate
To keep the connection ductile, the plate must yield before the bolts or the welds break. The limit is

$M_max = 1.25 F_(n v) A_b C'$

$= 1.25(54 "ksi")(0.442)(26.0) = 776$ kip-in.

The welds develop the plate, so $w = (s) t_p$, and a c-in. fillet weld is used on each side.

#pagebreak()
= Example 4.7 Older practice
Older editions sized a gusset's weld for $1.4 f_"avg"$.

= Example 4.8 Older shear tab
The fillets were then made $0.75 t_p$ so as to develop the plate.

#pagebreak()
= Example 4.9 Things that only look alike
The welded truss carries $1.25 D + 1.5 L$ on a roof with a slope of 1.25:12. The edge distance is 1.25 in., and the
minimum weld length is $4 w = 1.25$ in. The frame has a structural ductility factor $mu = 1.25$. Coefficients for the
cope come from Table 9-2. The angle has $A_g = 3.09 "in."^2$, so that

$R_n = F_u A_e = 58(3.09) = 179$ kips

A 5/8 in. plate with 5/8-in. bolts is welded to the gusset. The bracket needs $t_min = 0.42$ in. against buckling.

#pagebreak()
= Example 4.10 Seismic gusset
The brace buckles out of plane, and the gusset's welds are to develop $0.6 R_y F_y t_p$ along their length.

#pagebreak()
= Example 4.11 Tabulated welds
From Manual Table 10-2, weld B has ample strength, and the minimum support thickness is 0.190 in.

#pagebreak()
= Example 4.12 Wrong label
The girder web has a weld on each face.

$t_min = (3.09(5)(2))/65 = 0.475$ in. #h(1fr) (Manual Eq. 9-2)
