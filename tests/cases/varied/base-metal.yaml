# The metal beside the weld, the lapped member and the support.
groove-weld-has-no-fillet-for-eq-9-2:
  joint: edge
  given: {loads: shear_bending, support: {thickness: 1, grade: A36}, facts.support_continuous: false}
  vary: {weld.kind: [pjp, cjp]}
  decisions: {base_metal_element: direct, base_metal_support: direct}
# 0.75 × 0.6 × 58 × 3/8 × 14 in. on each of two angles
each-angle-has-its-own-plane: {joint: angles, values: {shear_rupture_element: 274.1}}
# 0.75 × 0.6 × 65 × 1/2 × 16
gusset-shears-along-both-welds: {joint: bar, values: {shear_rupture_support: 234}}

lapped-element-under-t-min-fails:
  joint: bent_lap
  given: {element.thickness: 3/16}
  vary: {type: [lapped_member, lapped_plate]}
  severities: &fails {base-metal-overstressed: fails}
# Two faces halve D and double the constant.
support-under-t-min-fails:
  {joint: bent_lap, given: {support.thickness: 3/16}, vary: {weld.sides: [1, 2]}, severities: *fails}
known-demand-leaves-out-the-moment:
  joint: bent_lap
  given: {element.thickness: 3/16, facts.base_metal_demand_known: true}
  vary: {type: [lapped_member, lapped_plate]}
  severities: {direct-check-leaves-out-moment: judgment}
# Half of the example's load on one fillet needs the same D, and so half of the thickness.
one-sided-plate-under-t-min:
  joint: plate-edge-thinner-than-t-min
  given: {weld.sides: 1, element.thickness: 1/4, loads: [{shear: 18, eccentricity: 6}]}
  severity: judgment

# 16 in. of 1/4 A36 yields in shear at 86 kips and ruptures at 104. The block of the gusset holds 108.
member-yields-along-welds:
  joint: bar
  given: {element: {thickness: 1/4, grade: A36}, loads: [{axial: -95}]}
  severities: &yields {base-metal-yields-along-welds: judgment}
lapped-part-yields-along-welds:
  joint: lap
  given: {weld.length: 8, loads: [{shear: 95}], element: {thickness: 1/4, grade: A36}}
  severities: *yields
support-yields-along-a-group:
  joint: lap
  given: {weld.length: 8, loads: [{shear: 95}], support: &slight {thickness: 1/4, grade: A36}}
  severities: *yields
block-shear-does-not-cover-a-side-load:
  {joint: bar, given: {support: *slight, loads: [{axial: 90, shear: 10}]}, severities: *yields}
block-shear-does-not-cover-the-far-face:
  joint: bar
  given: {support: {<<: *slight, opposite: {size: 1/4, shear: 10}}, loads: [{axial: 85}]}
  severities: *yields
# 0.75 × (30 × 16 + 65 × 4) × 0.43
block-shear-in-a-web:
  joint: bar
  given: {support: {thickness: null, shape: W16x57, part: web, grade: A992}}
  values: {block_shear: 238.7}

bar-welded-all-round: {joint: bar, given: {weld.end_weld: 4}, values: {U: 1, tension_rupture: 73.1}}
# U = 1 − 1.13 / 8, on 2.86 sq. in. of A36
angle-with-an-end-weld:
  joint: bar
  given: {element: &angle {thickness: null, width: null, shape: L4x4x3/8, grade: A36}, weld.end_weld: 4}
  values: {U: 0.859, tension_rupture: 106.8}
# The connected leg is 4 × 3/8 / 2.86 of the area.
angle-counts-its-connected-leg:
  {joint: bar, given: {element: *angle, weld.length: 2}, vary: {weld.end_weld: [4, null]}, values: {U: 0.524}}
bar-welded-on-one-edge:
  joint: member-not-welded-on-both-edges
  given: {weld: {shape: null, length: null, segments: [[0, 0, 0, 8]]}}
  severity: judgment
angle-welded-on-one-edge-and-its-end:
  joint: member-not-welded-on-both-edges
  given: {element: *angle, weld: {shape: null, length: null, segments: [[0, 0, 0, 8], [0, 0, 4, 0]]}}
  severity: judgment

# Eq. J10-4: 0.75 × 0.80 × 0.44² × (1 + 3 × 12/14 × 0.488) × 1530
web-cripples-far-from-its-end:
  joint: edge
  given: {loads: compression, support: {shape: W14x90, part: flange, grade: A992, direction: along, end_distance: 100}}
  values: {web_crippling: 400.6}
web-carries-a-small-moment:
  joint: stub
  vary: {loads: [[{shear: 10, moment: 200}], [{axial: 20, moment: 200}]]}
  absent: [support-overstressed, base-metal-overstressed]
# Even 108 kips on an arm of 8 in. is less than 900.
web-limits-the-moment:
  joint: stub
  given: {loads: [{shear: 10, moment: 900}]}
  severities: {support-overstressed: fails}
  absent: [base-metal-overstressed, weld-overstressed]
web-yields-in-net-tension:
  {joint: stub, given: {loads: [{axial: 160, moment: 300}]}, severities: {support-overstressed: fails}}
# Fully plastic, two 1/4 fillets would carry 16.7 × 12² / 4 = 601 kip-in., and the plate 2025.
weak-weld-does-not-fail-the-plate:
  joint: stub
  given: {support: null, weld.size: 1/4, loads: [{shear: 10, moment: 700}]}
  findings: [weld-overstressed]
  absent: [base-metal-overstressed]
angles-pull-on-a-web-or-wall:
  joint: legs
  vary:
    support: [{part: web}, {shape: HSS12x12x1/2, part: wall, grade: A500-C}]
    loads: with_axial
  severities: {support-needs-checking: judgment, outstanding-legs-in-tension: judgment}
plate-carries-a-small-moment: {joint: stub, given: {support: null}, absent: [base-metal-overstressed]}
# 0.75 × 0.6 × 58 × 1 × 12
shear-rupture-is-a-floor-under-a-moment:
  joint: bent_lap
  given: {loads: shear_axial_bending}
  vary: {type: [lapped_member, lapped_plate]}
  values: {shear_rupture_support: 313.2}
