// The source of mezzanine-calcs.pdf: a made-up submittal, with four faults put in.
#set document(title: "Mezzanine connection calculations", date: none)
#set text(size: 10.5pt)
#set page(
  paper: "us-letter",
  header: [Example project: warehouse mezzanine #h(1fr) Steel connection calculations],
  footer: context [#h(1fr) Sheet #counter(page).display()],
)
#show math.frac: math.display
#let sheet(title) = { pagebreak(); heading(title) }

= Basis of design

These calculations are an example. They contain faults, and must not be used for design.

The connections are designed to AISC 360-16 by LRFD. W shapes are ASTM A992, and HSS are ASTM A500 Grade C. Plates are
ASTM A572 Grade 50, and angles are ASTM A36. Electrodes are E70XX. Bolts are 3/4 in. A325-N, at 17.9 kips each.

#table(
  columns: 3,
  stroke: (x: none, y: 0.4pt),
  [Mark], [Description], [Factored force (kips)],
  [BR-1], [Brace to gusset], [240],
  [G-1], [Corner gusset to beam], [See sheet],
  [H-2], [Conveyor hanger], [87],
  [BK-3], [Stair bracket], [24],
  [EP-4], [Shear end plate], [44],
)

#sheet[Connection BR-1: brace to gusset]

The HSS6x6x1/2 brace is slotted over a 3/4 in. gusset, and joined to it by four fillets, each 12 in. long.

Brace force, $P_u = 240$ kips in tension

$D_"req" = P_u/(4(1.392) l) = 240/(4(1.392)(12)) = 3.59$ sixteenths

Use 1/4 in. fillet welds.

Shear rupture of the HSS wall: $phi.alt R_n = 0.75(0.6)(62)(4)(12)(0.465) = 623$ kips > 240 kips, OK

Block shear of the gusset: $phi.alt R_n = 0.75[0.6(50)(18.0) + 65(4.50)] = 624$ kips > 240 kips, OK

#sheet[Connection G-1: corner gusset to beam]

The 3/4 in. gusset is welded to the top flange of the W21x62 beam, on both sides, and is bolted to the column. The
uniform force method gives the forces on the welded edge.

Shear force, $H_b = 118$ kips

Normal force, $V_b = 91$ kips

Weld length, $L = 12$ in.

$f_v = H_b/L = 118/12 = 9.83$ kip/in. #h(3em) $f_a = V_b/L = 91/12 = 7.58$ kip/in.

$f_r = sqrt(f_v^2 + f_a^2) = sqrt(9.83^2 + 7.58^2) = 12.4$ kip/in.

The resultant lies at 37.6° to the weld, so $mu = 1 + 0.5 sin^1.5 (37.6°) = 1.24$

$D_"req" = f_r/(2(1.392) mu) = 12.4/(2(1.392)(1.24)) = 3.59$ sixteenths

Use 1/4 in. fillet welds on both sides.

Shear yielding of the gusset: $phi.alt R_n = 1.00(0.6)(50)(0.75)(12) = 270$ kips > 118 kips, OK

#sheet[Connection H-2: conveyor hanger]

A 1/2 in. x 6 in. flat bar plate hangs from the bottom flange of a W18x50 beam at midspan, in line with its web.

Hanger force, $P_u = 78$ kips in tension

Weld length, $L = 6$ in.

$D_"req" = P_u/(2(1.5)(1.392) L) = 78/(2(1.5)(1.392)(6)) = 3.11$ sixteenths

Use 1/4 in. fillet welds on both sides.

Yielding of the plate: $phi.alt R_n = 0.90(50)(0.5)(6) = 135$ kips > 78 kips, OK

Bolts, in double shear: $phi.alt R_n = 3(2)(17.9) = 107$ kips > 78 kips, OK

#sheet[Connection BK-3: stair bracket]

The 1/2 in. bracket plate is welded to the flange of a W10x49 column, in line with its web. The elastic method is used.

Reaction, $R_u = 24$ kips

Eccentricity, $e = 6$ in.

Weld length, $L = 12$ in.

$M_u = R_u e = 24(6) = 144$ kip-in.

$f_v = R_u/L = 24/12 = 2.00$ kip/in. #h(3em) $f_b = (6 M_u)/L^2 = (6(144))/12^2 = 6.00$ kip/in.

$f_r = sqrt(2.00^2 + 6.00^2) = 6.32$ kip/in.

$D_"req" = f_r/(2(1.392)) = 6.32/(2(1.392)) = 2.27$ sixteenths

Use 3/16 in. fillet welds on both sides.

Bolts of the stringer: $phi.alt R_n = 2(17.9) = 53.8$ kips > 24 kips, OK

#sheet[Connection EP-4: shear end plate]

The web of the W16x26 beam is welded to a 5/16 in. end plate, on both sides.

Reaction, $R_u = 44$ kips

Weld length, $L = 8$ in.

$D_"req" = R_u/(2(1.392) L) = 44/(2(1.392)(8)) = 1.98$ sixteenths

Use 3/16 in. fillet welds on both sides.

Base metal of the beam web, Manual Eq. 9-2:

$t_min = (3.09 D)/F_u = (3.09(1.98))/65 = 0.094$ in. < 0.250 in., OK

Bolts: $phi.alt R_n = 6(17.9) = 107$ kips > 44 kips, OK
