# Each type's limit states: those of every joint, those of its kind of joint, and its own.
# rules/limit_states.yaml has a rule for each key.

every_joint: [weld, weld_size, element_shear, support_shear, bolts, prying, plate_buckling, fatigue]

joints:
  plate_edge: [plate_edge, backing, block_shear]
  end_loaded: [support_block_shear, member_block_shear, whitmore_yielding, member_tension, member_compression, member_bending, supporting_member]
  in_plane: [block_shear, lapped_part, lapped_part_axial, supporting_member, wall_bending]

types:
  corner_gusset: {joint: plate_edge, limit_states: [web_yielding, web_crippling, flange_bending, web_stability, wall_bending, supporting_member, whitmore_yielding, interface_forces]}
  chevron_gusset: {joint: plate_edge, limit_states: [web_yielding, web_crippling, flange_bending, web_stability, wall_bending, supporting_member, whitmore_yielding, interface_forces]}
  brace_plate: {joint: plate_edge, limit_states: [web_yielding, web_crippling, flange_bending, web_stability, wall_bending, supporting_member, whitmore_yielding]}
  hanger: {joint: plate_edge, limit_states: [web_yielding, web_crippling, flange_bending, web_stability, wall_bending, supporting_member, whitmore_yielding]}
  bracket: {joint: plate_edge, limit_states: [web_yielding, web_crippling, flange_bending, web_stability, wall_bending, supporting_member, plate_beyond_weld]}
  single_plate: {joint: plate_edge, limit_states: [web_yielding, web_crippling, flange_bending, web_stability, wall_bending, supporting_member, plate_beyond_weld]}
  end_plate: {joint: plate_edge, limit_states: [end_plate_bending]}
  other: {joint: plate_edge, limit_states: [web_yielding, web_crippling, flange_bending, web_stability, wall_bending, supporting_member, whitmore_yielding, plate_beyond_weld]}
  lapped_member: {joint: end_loaded}
  slotted_hss: {joint: end_loaded, limit_states: [slotted_hss_rupture]}
  double_angle: {joint: in_plane}
  lapped_plate: {joint: in_plane}
