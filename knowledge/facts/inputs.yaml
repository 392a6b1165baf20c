# The facts that come from the input. Rules read facts by these names.
#
#   input      where it is stated. If it is missing, that is the question asked, unless `asks` names another
#   optional   missing means "there is none", and raises no question
#   values     what it can be, each with its wording. With no `values`, `unit` or `holds`, it is true or false
#   scope      `load` differs between load cases; `connection` is read once all load cases are reviewed
#   given      listed in the memo's description of the joint
#   office_may_choose   a way of working, which an office's rule may set even where the input states another
#
# $part stands for element and for support.

type:
  label: Connection type
  input: type
  given: true
  values:
    corner_gusset: corner gusset
    chevron_gusset: chevron gusset
    brace_plate: brace plate
    hanger: hanger
    bracket: bracket
    single_plate: single-plate shear connection
    end_plate: weld to an end plate
    other: plate edge of another kind
    lapped_member: lapped bar or angle
    slotted_hss: slotted HSS
    double_angle: double angle
    lapped_plate: lapped plate
design_method: {label: Design method, input: design_method, given: true, values: {LRFD: LRFD, ASD: ASD}}
edition:
  label: Specification
  input: edition
  given: true
  values: {360-10: AISC 360-10, 360-16: AISC 360-16, 360-22: AISC 360-22}
units: {label: Units, input: units, values: {US: US, SI: SI}}
scan_confirmed: {label: Scanned values confirmed, input: scanned.confirmed, optional: true}

$part.shape: {label: $Part shape, input: $part.shape, optional: true, given: true, holds: text}
$part.part:
  label: $Part welded at
  input: $part.part
  optional: true
  given: true
  values: {web: its web, flange: its flange, wall: its wall}
$part.thickness: {label: $Part thickness, input: $part.thickness, given: true, unit: size, symbol: t}
$part.grade: {label: $Part grade, input: $part.grade, optional: true, given: true, holds: text}
$part.Fy: {label: $Part yield stress, input: $part.Fy, asks: $part.grade, given: true, unit: stress, symbol: F_y}
$part.Fu: {label: $Part tensile strength, input: $part.Fu, asks: $part.grade, given: true, unit: stress, symbol: F_u}
$part.family:
  label: $Part section
  input: $part.family
  values:
    plate: a plate
    W: an I-shape
    C: a channel
    WT: a tee
    L: an angle
    HSS_rect: a rectangular HSS
    HSS_round: a round HSS
element.width: {label: Element width, input: element.width, optional: true, given: true, unit: size, symbol: b}
element.Ry: {label: Expected yield ratio, input: element.Ry, unit: number, symbol: R_y}
element.area: {label: Area of the angle, input: element.area, optional: true, unit: area, symbol: A_g}
element.leg: {label: Connected leg, input: element.leg, optional: true, unit: size, symbol: b}
element.x_bar: {label: Eccentricity of the angle, input: element.x_bar, optional: true, unit: length, symbol: x_c}
element.depth: {label: Depth of the HSS, input: element.depth, optional: true, unit: length, symbol: b}

support_given: {label: Support described, input: support_given}
support.d: {label: Support depth, input: support.d, optional: true, unit: length, symbol: d}
support.half_depth: {label: Half the support's depth, input: support.half_depth, optional: true, unit: length}
support.tw: {label: Web thickness, input: support.tw, optional: true, unit: length, symbol: t_w}
support.tf: {label: Flange thickness, input: support.tf, optional: true, unit: length, symbol: t_f}
support.k: {label: Flange and fillet depth, input: support.k, optional: true, unit: length, symbol: k}
support.face_width: {label: Width of the face that is welded, input: support.face_width, optional: true, unit: length}
support.direction:
  label: Plate direction
  input: support.direction
  given: true
  values: &directions {along: along the member, across: across the member}
support.end_distance:
  {label: Distance to the support's end, input: support.end_distance, optional: true, given: true, unit: length}
opposite_given: {label: Weld on the support's far face, input: opposite_given}
support.opposite.size: {label: Opposite weld size, input: support.opposite.size, given: true, unit: size}
D_opposite: {label: Opposite weld size, input: D_opposite, asks: support.opposite.size, unit: sixteenths, symbol: D_opp}
support.opposite.shear:
  {label: Opposite shear, input: support.opposite.shear, given: true, unit: force, symbol: V_opp}

weld.kind:
  label: Weld
  input: weld.kind
  given: true
  values: {fillet: fillet, pjp: PJP groove, cjp: CJP groove}
weld.size: {label: Weld size, input: weld.size, given: true, unit: size, symbol: w}
D: {label: Weld size, input: D, asks: weld.size, unit: sixteenths, symbol: D}
weld.length: {label: Weld length, input: weld.length, given: true, unit: length, symbol: L}
weld.sides:
  {label: Welded faces, input: weld.sides, given: true, unit: number, symbol: n, values: {1: one, 2: two}}
weld.electrode:
  label: Electrode
  input: weld.electrode
  given: true
  values: {E60: E60, E70: E70, E80: E80, E90: E90, E100: E100, E110: E110}
weld.method:
  label: Weld analysis
  input: weld.method
  given: true
  office_may_choose: true
  values: &methods
    elastic: elastic
    elastic_directional: elastic with the directional increase
    plastic: plastic
    plastic_interaction: plastic interaction
    icr: instantaneous center
    elliptical: elliptical
weld.directional:
  {label: Directional increase, input: weld.directional, office_may_choose: true, values: {true: counted, false: not counted}}
weld.shape:
  label: Weld group
  input: weld.shape
  given: true
  values: {line: one line, parallel: two parallel lines, C: C-shaped, L: L-shaped, box: a box}
weld.leg: {label: Leg of the group, input: weld.leg, given: true, unit: length}
weld.spacing: {label: Spacing of the lines, input: weld.spacing, given: true, unit: length}
weld.end_weld: {label: End weld, input: weld.end_weld, optional: true, given: true, unit: length}
weld.segments: {label: Weld segments, input: weld.segments, optional: true, holds: data}
weld.intermittent_length:
  {label: Length of each piece, input: weld.intermittent_length, optional: true, given: true, unit: length, symbol: l}
weld.pitch: {label: Pitch, input: weld.pitch, optional: true, given: true, unit: length, symbol: p}
weld.end_return: {label: End return, input: weld.end_return, optional: true, given: true, unit: length}
weld.curve:
  {label: Load-deformation curve, input: weld.curve, office_may_choose: true, values: {manual: the Manual's, callele: Callele's}}
weld.bearing:
  {label: Bearing block, input: weld.bearing, office_may_choose: true, values: {triangular: triangular, rectangular: rectangular}}

loads: {label: Loads, input: loads, holds: data}
load.shear: {label: Shear, input: load.shear, asks: loads, scope: load, unit: force, symbol: V}
load.axial: {label: Axial force, input: load.axial, asks: loads, scope: load, unit: force, symbol: P}
load.moment: {label: Moment, input: load.moment, asks: loads, scope: load, unit: moment, symbol: M}
load.eccentricity:
  {label: Eccentricity, input: load.eccentricity, optional: true, scope: load, unit: length, symbol: e}
load_cases: {label: All load cases, input: load_cases, scope: connection, holds: data}

whitmore: {label: Whitmore geometry, input: whitmore, optional: true, holds: data}
whitmore.members: {label: Members fastened to the plate, input: whitmore.members, optional: true, unit: number}
whitmore.angle: {label: Angle of the member, input: whitmore.angle, unit: angle}
whitmore.offset: {label: Offset of the member's axis, input: whitmore.offset, unit: length, symbol: x_0}
whitmore.spread: {label: Whitmore spread angle, input: whitmore.spread, office_may_choose: true, unit: angle}

load_pattern:
  label: Load on the weld
  input: facts.load_pattern
  values: &patterns
    shear: shear only
    axial: axial force only
    shear_axial: shear and axial force
    shear_bending: shear and bending
    axial_bending: axial force and bending
    shear_axial_bending: shear, axial force and bending
distortion: {label: Distortion of the interface, input: facts.distortion, office_may_choose: true, values: {true: expected, false: not expected}}
whitmore_engages_interface:
  label: Whitmore spread
  input: facts.whitmore_engages_interface
  values: {true: covers the whole weld, false: covers only part of the weld}
flat_bar: {label: Flat bar, input: facts.flat_bar}
use_effective_length: {label: Only the engaged length counted, input: facts.use_effective_length, office_may_choose: true}
directly_welded: {label: Welded directly to the beam or column, input: facts.directly_welded}
capacity_by_purpose: {label: Weld meant to develop the plate, input: facts.capacity_weld, office_may_choose: true}
develops:
  label: Strength to be developed
  input: facts.develops
  office_may_choose: true
  values: {yield: full yield, elastic: first yield in bending}
seismic:
  label: Seismic requirement
  input: facts.seismic
  values: {none: none, scbf_out_of_plane: SCBF with out-of-plane buckling, moment_frame: IMF or SMF joint}
base_metal_demand_known: {label: Demand on the base metal known, input: facts.base_metal_demand_known, office_may_choose: true}
support_continuous: {label: Support runs on past the weld, input: facts.support_continuous}
rotation_restrained: {label: Rotation about the weld restrained, input: facts.rotation_restrained}
built_out: {label: Weld built out at the edge, input: facts.built_out}
weak_axis_method: {label: Justified by the weak-axis method, input: facts.weak_axis_method}

# What was stated, kept apart from what the rules conclude so that the two can be compared.
stated.load_pattern: {label: Stated load, input: facts.load_pattern, optional: true, values: *patterns}
stated.distortion: {label: Stated distortion, input: facts.distortion, optional: true}
stated.whitmore_engages_interface:
  label: Stated Whitmore spread
  input: facts.whitmore_engages_interface
  optional: true
  values: {true: covers the whole weld, false: covers only part of the weld}
stated.capacity_weld: {label: Stated to be a capacity weld, input: facts.capacity_weld, optional: true}
stated.demand_known: {label: Demand stated to be known, input: facts.base_metal_demand_known, optional: true}
stated.method: {label: Stated weld analysis, input: weld.method, optional: true, values: *methods}
stated.direction: {label: Stated plate direction, input: support.direction, optional: true, values: *directions}
stated.moment: {label: Stated moment, input: stated.moment, optional: true, scope: load, unit: moment}
stated.calc_factor: {label: Ductility factor in the calc, input: calc.ductility_factor, optional: true, unit: ratio}

calc.ductility_factor:
  {label: Calc's ductility factor, input: calc.ductility_factor, optional: true, scope: connection, unit: ratio}
calc.ductility_on:
  label: Calc's factor multiplies
  input: calc.ductility_on
  optional: true
  scope: connection
  values: {peak: the peak force, average: the average force}
calc.ductility_on_base_metal:
  {label: Calc's factor cuts the base metal, input: calc.ductility_on_base_metal, optional: true, scope: connection}
calc.$part_check:
  label: Calc's check of the $part
  input: calc.$part_check
  optional: true
  scope: connection
  values: {direct: a direct check, eq_9_2: Eq. 9-2, eq_9_3: Eq. 9-3, none: no check}
calc.t_min_basis:
  label: Size in the calc's thickness check
  input: calc.t_min_basis
  optional: true
  scope: connection
  values: {provided: the provided size, required: the required size}
calc.capacity_rule:
  label: Calc's capacity rule
  input: calc.capacity_rule
  optional: true
  scope: connection
  values:
    none: no capacity rule
    yield: the plate's yield strength
    elastic: first yield in bending
    five_eighths: the 5/8 t rule
    expected: the plate's expected strength
calc.D_required:
  {label: Printed weld size required, input: calc.D_required, optional: true, scope: connection, unit: sixteenths}
calc.weld_ratio: {label: Printed weld ratio, input: calc.weld_ratio, optional: true, scope: connection, unit: ratio}
calc.t_min_$part:
  label: Printed minimum thickness of the $part
  input: calc.t_min_$part
  optional: true
  scope: connection
  unit: length
