# The facts that rules conclude. See supplied.yaml for the common keys.
#
#   question   makes it one of the review's `decisions`
#   combine    how load cases combine: `largest`, or values from the one that wins to the one that loses
#   reread     the same rules as another fact, without those named
#   values_of  it has the same values as another fact
#   for_offices   an office's rule may rely on it, as on any input, decision or reported value
#   report     listed in the review's `values`; under another name if it gives one
#   explain    the rule behind it is worth a sentence wherever it is a premise

ductility:
  label: Ductility factor
  question: Should the 1.25 ductility factor be applied?
  office_may_choose: true
  values:
    apply: Yes, apply it
    do_not_apply: No, do not apply it
    judgment: A matter of judgment
  combine: [apply, judgment, do_not_apply]
base_metal_$part:
  label: Base metal check of the $part
  question: Which base metal check applies to the $part?
  values:
    direct: A direct check of its strength
    eq_9_2: Manual Eq. 9-2, for welds on one face
    eq_9_3: Manual Eq. 9-3, for welds on both faces
    not_a_limit_state: "None: shear rupture is not a limit state"
  combine: [eq_9_3, eq_9_2, direct, not_a_limit_state]
capacity_weld:
  label: Capacity weld
  question: Must the weld develop the plate?
  values:
    none: No, size it for the load
    yield: Yes, its yield strength
    elastic: Yes, its first yield in bending
    five_eighths: Yes, by the 5/8 t rule
    expected: Yes, its expected yield strength
    by_test: The weld is qualified by test
    cjp: Yes, and a CJP weld does
  combine: [by_test, cjp, expected, yield, five_eighths, elastic, none]

ductility_by_table:
  label: Ductility factor, whatever the size provided
  values_of: ductility
  reread: {fact: ductility, without: [developed-plate-needs-no-factor]}
sizing:
  label: Weld sized for
  values: {plain: the load, factored: the load with the factor, effective_length: the load on the engaged length}
engaged_only: {label: Only the engaged length carries the force}
counted_share_$part: {label: Share of the length that is counted in the $part, unit: number}
D_cap: {label: Size past which the factor adds nothing, unit: sixteenths}
factor_governs: {label: The factored average governs, combine: [true, false]}
factor_exempt: {label: Load case exempt from the factor}
peak_above_average: {label: The peak force exceeds the average, combine: [true, false]}
weld_develops_plate: {label: Provided weld develops the plate, explain: true}
weld_fails: {label: The weld is overstressed, combine: [true, false]}
f_design: {label: Design force, unit: line_force, symbol: f_design, report: true}
D_unfactored: {label: Size with no factor, unit: sixteenths}
D_strength: {label: Size that strength needs, unit: sixteenths, symbol: D_req}
D_required: {label: Required weld size, unit: sixteenths, symbol: D_req, report: true, combine: largest}

joint:
  label: Joint
  for_offices: true
  values:
    {plate_edge: a plate edge, end_loaded: lapped and end-loaded, in_plane: a lapped weld group, member_end: a member end}
group:
  label: Weld group
  for_offices: true
  values:
    {line: one line, parallel: two parallel lines, C: C-shaped, L: L-shaped, box: a box, segments: as listed,
     circle: a circle, outline: all round the member, standing: standing on its support}
named_shape: {label: Named shape of the group, values_of: group}
moment_2: {label: Sideways moment, unit: moment}
group_width: {label: Width of the group, unit: length}
lines: {label: Weld lines, holds: data}
n: {label: Welded faces, unit: number, symbol: n}
piece_length: {label: Length of one weld, unit: length, symbol: L}
along: {label: Force along the weld, unit: force}
across: {label: Force across the weld, unit: force}
moment: {label: Moment, unit: moment}
moment_left_out:
  label: A moment that the input leaves out
  values:
    chevron: that of a chevron in shear
    offset: that of a member off the weld's middle
    unbalanced: that of a bar whose welds are not balanced
    like_others: that of a shear which is eccentric in other load cases
side_load_is_expected: {label: The weld group is only supposed to be end-loaded}
moment_is_counted: {label: The moment that is left out is counted}
has_moment: {label: Moment on the weld, for_offices: true, combine: [true, false]}
outstanding_legs: {label: The welds are on the outstanding legs of two angles}
sized_for_rotation: {label: The weld is also sized for a beam's end rotation}
support_in_review: {label: Support is reviewed}

directional: {label: Directional increase, values: {true: counted, false: not counted}}
increase_barred: {label: The Specification bars the directional increase}
D_solver_ceiling: {label: Most weld that the solver may ask for, unit: sixteenths}
inch_limits_pass: {label: A size that meets the limit in inches passes}
D_concentric: {label: Size by the concentric formulas, unit: sixteenths}
D_icr: {label: Size by instantaneous center, unit: sixteenths, symbol: D_IC}
D_plain: {label: Size for the load alone, unit: sixteenths, symbol: D_plain, report: true, combine: largest}
D_effective: {label: Effective weld size, unit: sixteenths, symbol: D}
pjp_bending_divisor: {label: Divisor of the section modulus, unit: number}
thinner_part: {label: Thinner part joined, for_offices: true, unit: size, symbol: t}

faces_$part: {label: Welded faces of the $part, unit: number, symbol: n, values: {1: one, 2: both}}
own_faces_$part: {label: Faces of the $part that this joint welds, unit: number, symbol: n, values: {1: one, 2: both}}
planes_$part: {label: Shear planes for each weld line, unit: number, symbol: n}
force_on_$part: {label: Force on the $part, unit: force}
force_behind_$part: {label: Force from the far face of the $part, unit: force}
D_behind_$part: {label: Weld on the far face of the $part, unit: sixteenths}
D_plain_behind_$part: {label: Size needed on the far face of the $part, unit: sixteenths}
shear_decides_$part: {label: Direct shear can fail the $part}
yielding_decides_$part: {label: Shear yielding along the weld can fail the $part}
part_in_doubt_$part: {label: The $part needs a further check, combine: [true, false]}
block_length: {label: Length of the block, unit: length, symbol: L}
edge_thickness: {label: Thickness of the edge that the weld runs along, unit: size, symbol: t}
edge_width: {label: Width of the element at the weld, unit: size}
block_width: {label: Distance between the weld lines, unit: length, symbol: b}
t_min_decides_$part: {label: The minimum thickness can fail the $part}
part_fails_$part: {label: The $part is overstressed, combine: [true, false]}

r_along: {label: Strength along the weld, unit: weld_strength}
r_across: {label: Strength across the weld, unit: weld_strength}
D_develop: {label: Size that develops the part, unit: sixteenths, symbol: D_dev, report: true, combine: largest}
seismic_rule_binds: {label: Section F2.6c.4 covers this weld}
D_target: {label: Capacity size, unit: sixteenths, combine: largest}

web_check: {label: Force on the web, values: {uniform: the applied load, elliptical: the elliptical block}}
web_yields_near_end: {label: Within one depth of the end}
web_cripples_near_end: {label: Within half a depth of the end}
web_$limit_force: {label: Force on the web for $limit, unit: force}
bearing_length: {label: Bearing length, unit: length, symbol: l_b}
loaded_length: {label: Length of the plate that loads the support, unit: length, symbol: l_b}
support_bends: {label: The plate bends a web or an HSS wall out of its plane}
wall_width: {label: Width or diameter of the HSS, unit: length, symbol: B}
chord_stress_form: {label: Function for the stress in the HSS, values: {quadratic: quadratic, circular: circular}}
end_zone: {label: Distance from the support's end within which it is weaker, unit: length}
in_end_zone: {label: The plate is near the support's end}
tension_only: {label: Only tension bends the support}
support_strength: {label: Strength of the support out of its plane, unit: force}
n_counted: {label: Welds that count over the whole length, unit: number, symbol: n}
boundary_moment: {label: Moment strength of the boundary, unit: moment}

member: {label: Tension member, values: {bar: a bar, angle: an angle}}
member_area: {label: Gross area, unit: area}
member_width: {label: Width between the welds, unit: size}
member_eccentricity: {label: Eccentricity of the connection, unit: length}
shear_lag:
  label: Shear lag case
  values:
    stepped: stepped
    continuous: longitudinal welds only
    general: general
    none: no shear lag
    slotted: a slotted HSS
    slotted_earlier: a slotted HSS before 2022
U: {label: Shear lag factor, unit: number, symbol: U, report: true, combine: largest}
whole_w_shape: {label: A W-shape is welded all round}
member_count: {label: Members, unit: number, symbol: n}
hss_depth: {label: Depth of the HSS in the gusset's plane, unit: length, symbol: H}
hss_breadth: {label: Width of its slotted walls, unit: length, symbol: B}
slot_in_tension: {label: A slotted HSS is in tension}

gusset_edge: {label: Edge of the gusset, values_of: frame.edge}
gusset_edges: {label: Worked forces on the gusset's edges, holds: data}
beam_edge_centroid: {label: Centroid of the edge on the beam, unit: length}
column_edge_centroid: {label: Centroid of the edge on the column, unit: length}
own_edge_centroid: {label: Centroid of this edge, unit: length}
edge_is_stated: {label: The load case states forces on this edge}
worked_forces_are_tried: {label: Forces that do not balance give way to the worked ones}
weld_takes: {label: The weld is loaded by, values: {worked: the worked forces, stated: the stated forces}}

whitmore_part: {label: The Whitmore section is in, values: {element: the element, support: the support}}
whitmore_force: {label: Force in the member, unit: force}
whitmore_start: {label: Width from which the force spreads, unit: length, symbol: b}
whitmore_run: {label: Length over which it spreads, unit: length, symbol: l}
whitmore_limit: {label: Most that the section can be, unit: length}
whitmore_thickness: {label: Thickness at the Whitmore section, unit: size}
whitmore_Fy: {label: Yield stress at the Whitmore section, unit: stress}
wide_spread_decides: {label: The section passes only with a 45° spread}

calc_has_factor: {label: The calc applies a factor}
D_printed_soundly: {label: Printed size that follows from the calc's method, unit: sixteenths}
calc_costs_weld: {label: The calc's factor costs weld}
calc_uses_t_min_$part: {label: The calc checks the $part by minimum thickness}
calc_two_faces_$part: {label: The calc counts both faces of the $part}
D_in_calc_t_min: {label: Size in the calc's thickness check, unit: sixteenths}
D_behind_in_calc_$part: {label: Size on the far face in the calc's check of the $part, unit: sixteenths}
t_min_in_calc_$part: {label: The calc's minimum thickness of the $part, unit: length}
t_min_like_calcs_$part: {label: Our minimum thickness of the $part for the size that the calc used, unit: length}
D_like_calcs: {label: Our size on the calc's basis, unit: sixteenths}
calc_rejects_sound_$part: {label: The calc rejects a sound $part}
printed.$number.suspects: {label: Slips that are possible here, holds: data}
