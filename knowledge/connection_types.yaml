# The connection types. A type has the traits of its kind of joint, but for those that it gives itself.
# A rule tests a trait as type.TRAIT, such as `type.distortion: always`.
#
#   words, spellings    what a memo calls it, and other ways to write it
#   family              the heading that it is listed under
#   sides, group        what the weld is unless stated. With `always_both_sides`, one side is refused
#   direction           how it runs on its support: along, across, or either
#   distortion          of its interface: always, unlikely, or unknown
#   spreads_force       one member's force spreads to the weld, so its engaged length and its offset can count
#   flat_bar            unless stated, its plate is about as wide as its member
#   gusset              it joins a brace to a beam or column
#   laps_at_edge        its welds run along the edge of the lapped part
#   eccentric           its shear usually comes with a moment
#   plate_is_support    in a schedule, a column headed "Plate" describes its support
#   sketch              a function of reviewer/memo/drawings/sketches.py; its own name if left out
#   stands              which way it is drawn from its support: up, down or right
#   limit_states        added to those of its joint, less any `without`. Each has a rule in rules/findings/limit_states.yaml

every_joint:
  always_both_sides: false
  direction: along
  distortion: unknown
  spreads_force: false
  flat_bar: false
  gusset: false
  laps_at_edge: false
  eccentric: false
  plate_is_support: false
  stands: right
  limit_states: [weld, weld_size, element_shear, support_shear, bolts, prying, plate_buckling, fatigue]

joints:
  plate_edge:
    family: A plate welded on its edge
    sides: 2
    group: line
    limit_states:
      [plate_edge, backing, block_shear, web_yielding, web_crippling, flange_bending, web_stability, wall_bending,
       wall_punching, hss_weld_length, supporting_member]
  end_loaded:
    family: A lapped joint
    sides: 1
    group: parallel
    plate_is_support: true
    limit_states:
      [support_block_shear, member_block_shear, whitmore_yielding, whitmore_buckling, member_tension, member_compression,
       member_bending, supporting_member]
    without: [plate_buckling]
  in_plane:
    family: A lapped joint
    sides: 1
    group: parallel
    laps_at_edge: true
    eccentric: true
    limit_states: [block_shear, lapped_part, lapped_part_axial, supporting_member, wall_bending, wall_punching]
  member_end:
    family: A group that stands on its support
    sides: 1
    group: outline
    plate_is_support: true
    limit_states: [member_wall, backing, member_beyond_weld, support_bending, wall_bending, wall_punching, supporting_member]
    without: [element_shear]

types:
  corner_gusset:
    words: corner gusset
    spellings: [corner]
    joint: plate_edge
    distortion: always
    gusset: true
    stands: up
    limit_states: [whitmore_yielding, interface_forces]
  chevron_gusset:
    words: chevron gusset
    spellings: [chevron, V-brace gusset, inverted V gusset]
    joint: plate_edge
    distortion: always
    gusset: true
    eccentric: true
    stands: down
    limit_states: [whitmore_yielding, interface_forces, beam_shear]
  brace_plate:
    words: brace plate
    joint: plate_edge
    direction: either
    distortion: unlikely
    spreads_force: true
    gusset: true
    stands: up
    limit_states: [whitmore_yielding]
  hanger:
    words: hanger
    spellings: [hanger plate]
    joint: plate_edge
    direction: either
    distortion: unlikely
    spreads_force: true
    stands: down
    limit_states: [whitmore_yielding]
  bracket:
    words: bracket
    joint: plate_edge
    distortion: unlikely
    spreads_force: true
    eccentric: true
    limit_states: [plate_beyond_weld]
  single_plate:
    words: single-plate shear connection
    spellings: [shear tab, shear plate, fin plate, single plate shear connection]
    joint: plate_edge
    distortion: unlikely
    spreads_force: true
    limit_states: [plate_beyond_weld]
  end_plate:
    words: weld to an end plate
    spellings: [shear end plate]
    joint: plate_edge
    limit_states: [end_plate_bending]
    without: [web_yielding, web_crippling, flange_bending, web_stability, wall_bending, wall_punching, hss_weld_length, supporting_member]
  other:
    words: plate edge of another kind
    joint: plate_edge
    direction: either
    spreads_force: true
    limit_states: [whitmore_yielding, plate_beyond_weld]
  lapped_member:
    words: lapped bar or angle
    joint: end_loaded
    laps_at_edge: true
  slotted_hss:
    words: slotted HSS
    spellings: [slotted tube, slotted HSS brace]
    joint: end_loaded
    sides: 2
    always_both_sides: true
    limit_states: [slotted_hss_rupture]
  double_angle:
    words: double angle
    spellings: [double angles, 2L]
    joint: in_plane
    sides: 2
    always_both_sides: true
    group: C
    plate_is_support: true
  lapped_plate:
    words: lapped plate
    spellings: [lap plate]
    joint: in_plane
  flange_plate:
    words: flange plate
    spellings: [moment plate, moment flange plate, beam flange, transverse plate]
    joint: plate_edge
    direction: across
    distortion: unlikely
    flat_bar: true
    limit_states: [plate_beyond_weld]
  member_end:
    words: member end
    spellings: [post, strut, column base, base plate, post base, stiffened seat, lug, lifting lug, stub, welded all round]
    joint: member_end
