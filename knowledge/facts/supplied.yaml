# The facts that come with the input, besides its own fields. Those are declared in reviewer/model/.
#
#   values     what it can be, each with its wording. With no `values`, `unit` or `holds`, it is true or false
#   asks       the field to ask for if it is missing. With none, missing means "there is no such thing here"
#   scope      `load` differs between load cases; `connection` is read once all load cases are reviewed
#   as_stated  the field as the input has it, before any rule assumes or concludes it
#
# $part stands for element and for support.

# From a shape's name
$part.family:
  label: $Part section
  for_offices: true
  values:
    plate: a plate
    W: an I-shape
    C: a channel
    WT: a tee
    L: an angle
    HSS_rect: a rectangular HSS
    HSS_round: a round HSS
element.area: {label: Area of the member, unit: area, symbol: A_g}
element.leg: {label: Connected leg, unit: size, symbol: b}
element.x_bar: {label: Eccentricity of the angle, unit: length, symbol: x_c}
element.wide: {label: Wide side of the HSS, unit: length}
element.narrow: {label: Narrow side of the HSS, unit: length}
element.face_width: {label: Depth or width of the shape where it is welded, unit: length}
support.d: {label: Support depth, unit: length, symbol: d}
support.half_depth: {label: Half the support's depth, unit: length}
support.tw: {label: Web thickness, unit: length, symbol: t_w}
support.tf: {label: Flange thickness, unit: length, symbol: t_f}
support.k: {label: Flange and fillet depth, unit: length, symbol: k}
support.bf: {label: Flange width, unit: length, symbol: b_f}
support.wide: {label: Wide face of the HSS, unit: length, symbol: B}
support.narrow: {label: Narrow face of the HSS, unit: length, symbol: B}
support.face_width: {label: Width of the face that is welded, unit: length}

# From what the input has and lacks
support_given: {label: Support described, for_offices: true}
opposite_given: {label: Weld on the support's far face}
D_opposite: {label: Opposite weld size, asks: support.opposite.size, unit: sixteenths, symbol: D_opp}
D: {label: Weld size, asks: weld.size, unit: sixteenths, symbol: D}
largest_eccentricity: {label: Largest eccentricity of any load case, unit: length, symbol: e}
load_cases: {label: All load cases, scope: connection, holds: data}
frame_given: {label: The frame is described}
brace_given: {label: A brace force is given}
whitmore.width: {label: Width of the one member's fasteners, unit: length, symbol: b}
whitmore.length: {label: Length of the one member's fasteners, unit: length, symbol: l}
whitmore.members: {label: Members fastened to the plate, unit: number}
support_end: {label: Position on the support, stands_for: support.end_distance, values: {far: far from its end}}

stated.load_pattern: {label: Stated load, as_stated: facts.load_pattern}
stated.distortion: {label: Stated distortion, as_stated: facts.distortion}
stated.whitmore_engages_interface: {label: Stated Whitmore spread, as_stated: facts.whitmore_engages_interface}
stated.capacity_weld: {label: Stated to be a capacity weld, as_stated: facts.capacity_weld}
stated.demand_known: {label: Demand stated to be known, as_stated: facts.base_metal_demand_known}
stated.method: {label: Stated weld analysis, as_stated: weld.method}
stated.direction: {label: Stated plate direction, as_stated: support.direction}
stated.face: {label: Stated face of the HSS, as_stated: support.face}
stated.utilization: {label: Stated utilization, as_stated: support.utilization}
stated.slotted_face: {label: Stated slotted walls, as_stated: element.slotted_face}
stated.K: {label: Stated effective length factor, as_stated: support.K}
stated.shear: {label: Stated shear, as_stated: loads.shear, scope: load}
stated.axial: {label: Stated axial force, as_stated: loads.axial, scope: load}
stated.moment: {label: Stated moment, as_stated: loads.moment, scope: load}
stated.calc_factor: {label: Ductility factor in the calc, as_stated: calc.ductility_factor}
