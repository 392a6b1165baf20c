# The limit states that knowledge/connection_types.yaml lists for each type.
#
# One arises where its `when` holds. It is then checked if a fact in `checked_by` has been worked in every such
# load case, and is otherwise listed as not checked, with the first reason in `why_not` that holds.

- id: weld-strength-is-a-limit-state
  when: {weld.kind: [fillet, pjp]}
  limit_state:
    key: weld
    name: Strength of the weld
    checked_by: [weld_ratio]
  authority: specification
  source: {specification: Section J2.4}
  because: A CJP weld has the strength of the base metal, and no check of its own.

- id: weld-size-is-a-limit-state
  when: {weld.kind: [fillet, pjp]}
  limit_state:
    key: weld_size
    name: Limits on the weld's size and length
    checked_by: [minimum_size_ratio]
  authority: specification
  source: {specification: Sections J2.1b and J2.2b}
  because: They hold whatever the load.

- id: element-shear-is-a-limit-state
  limit_state:
    key: element_shear
    name: Shear in the element beside the weld
    checked_by: [shear_ratio_element]
  authority: specification
  source: {specification: Section J4.2}
  because: A joint is only as strong as the metal beside its weld.

- id: plate-edge-is-a-limit-state
  when: {load_pattern: {not: shear}}
  limit_state:
    key: plate_edge
    name: Axial force and flexure in the plate at the weld
    checked_by: [plate_ratio]
  authority: specification
  source: {specification: Section J4}
  because: The plate brings the force to the weld.

- id: member-wall-is-a-limit-state
  limit_state:
    key: member_wall
    name: Shear and normal force in the member's wall at the weld
    checked_by: [wall_ratio, section_ratio]
  authority: specification
  source: {specification: Section J4}
  because: A joint is only as strong as the metal beside its weld.

- id: member-beyond-weld-not-checked
  limit_state:
    key: member_beyond_weld
    name: The member's own strength and local buckling
  authority: inference
  because: They depend on its length and bracing.

- id: support-bending-not-checked
  limit_state:
    key: support_bending
    name: Bending of the plate or flange that the member stands on, with any web behind it and any anchors
  authority: inference
  because: It depends on how that plate is held.

- id: support-not-checked
  limit_state:
    key: support_shear
    name: Shear in the support beside the weld
    checked_by: [shear_ratio_support, support_line_ratio]
    why_not:
      - when: {support_in_review: false}
        text: since the support was not described (so the minimum weld size goes by the element alone)
  authority: inference
  because: A plate edge can be reviewed without its support.

- id: web-strength-not-checked
  when: [{load_pattern: {not: shear}, support.part: flange}, {load_pattern: {not: shear}, support.part: absent}]
  limit_state:
    key: web_yielding
    name: Local yielding of the supporting web
    checked_by: [web_yielding_ratio, web_limit]
    why_not:
      - {when: {support.family: {not: W}}, text: which needs a W-shape}
  authority: specification
  source: {specification: Section J10.2}
  because: The equations need the shape's dimensions.

- id: web-crippling-not-checked
  when:
    - {load_pattern: {not: shear}, edge_compression: true, support.part: flange}
    - {load_pattern: {not: shear}, edge_compression: true, support.part: absent}
  limit_state:
    key: web_crippling
    name: Crippling of the supporting web
    checked_by: [web_crippling_ratio, web_limit]
    why_not:
      - {when: {support.family: {not: W}}, text: which needs a W-shape}
  authority: specification
  source: {specification: Section J10.3}
  because: The equations need the shape's dimensions.

- id: flange-bending-not-checked
  when:
    - {load_pattern: {not: shear}, edge_tension: true, support.part: flange}
    - {load_pattern: {not: shear}, edge_tension: true, support.part: absent}
  limit_state:
    key: flange_bending
    name: Bending of the supporting flange
    checked_by: [support_force_ratio, flange_bending]
    why_not:
      - {when: {support.family: W, support.direction: along}, text: for which Section J10.1 has no formula along the member}
  authority: specification
  source: {specification: Section J10.1}
  because: A plate that pulls on a flange away from the web bends it.

- id: web-stability-not-checked
  when:
    - {load_pattern: {not: shear}, edge_compression: true, support.part: flange}
    - {load_pattern: {not: shear}, edge_compression: true, support.part: absent}
  limit_state:
    key: web_stability
    name: Web sidesway and compression buckling of the support (Sections J10.4 and J10.5)
  authority: specification
  source: {specification: Sections J10.4 and J10.5}
  because: They depend on the member's bracing and on forces from its far side.

- id: wall-bending-not-checked
  when:
    - {support_bends: true}
    - {joint: plate_edge, support.part: wall, type: {not: single_plate}}
    - {joint: plate_edge, support.part: absent}
    - {outstanding_legs: true, support.part: {not: flange}}
    - {outstanding_legs: true, support.part: absent}
    - {joint: member_end, support.part: [web, wall]}
  limit_state:
    key: wall_bending
    name: Yield lines of a supporting web or HSS wall
    checked_by: [web_yield_line, wall_plastification]
  authority: specification
  source: {specification: Section J10.10}
  because: A thin wall that is loaded out of its plane bends before it shears.

- id: wall-punching-is-a-limit-state
  when:
    - {support_bends: true}
    - {joint: plate_edge, support.part: wall}
    - {joint: plate_edge, support.part: absent}
    - {outstanding_legs: true, support.part: {not: flange}}
    - {outstanding_legs: true, support.part: absent}
    - {joint: member_end, support.part: [web, wall]}
  limit_state:
    key: wall_punching
    name: Punching of a supporting web or HSS wall
    checked_by: [wall_punching_ratio]
  authority: specification
  source: {specification: Section J10.10}
  because: It is worked for a single plate on an HSS.

- id: weld-across-hss-is-a-limit-state
  when: {support.part: wall, support.direction: across, load_pattern: {not: shear}}
  limit_state:
    key: hss_weld_length
    name: The effective length of a weld across an HSS
    checked_by: [effective_width]
  authority: specification
  source: {specification: Section K5}
  because: It is worked for a rectangular HSS that is named.

- id: beam-shear-is-a-limit-state
  when: {has_moment: true}
  limit_state:
    key: beam_shear
    name: Shear in the beam from the gusset's moment
    checked_by: [beam_shear_ratio]
    why_not:
      - {when: {support.family: {not: W}}, text: which needs a W-shape}
  authority: specification
  source: {specification: Section G2.1}
  because: The couple on a chevron's weld shears the beam over the gusset.

- id: supporting-member-not-checked
  limit_state:
    key: supporting_member
    name: Shear, panel-zone shear, bending and twist in the supporting member
    why_not:
      - {when: {beam_shear: given}, text: under its other loads}
  authority: inference
  because: They depend on the member's other loads and its bracing.

- id: member-tension-not-checked
  when: {load.axial: {above: 0}}
  limit_state:
    key: member_tension
    name: Tension in the member
    checked_by: [tension_ratio]
    why_not:
      - {when: {type: lapped_member, member: absent}, text: which needs a bar's width (element.width) or an angle's shape}
      - {when: {type: slotted_hss, element.wide: absent}, text: which needs its shape (element.shape)}
  authority: inference
  because: Only bars, angles and slotted HSS are checked, and only where they are described.

- id: member-compression-not-checked
  when: {load.axial: {below: 0}}
  limit_state:
    key: member_compression
    name: Compression in the member
  authority: inference
  because: It depends on the member's length.

- id: member-shear-and-bending-not-checked
  when: {load_pattern: {not: shear}}
  limit_state:
    key: member_bending
    name: Shear and bending in the member
  authority: inference
  because: The member is checked for its axial force alone.

- id: lapped-part-not-checked
  limit_state:
    key: lapped_part
    name: Shear and flexure of the lapped part away from the weld
  authority: inference
  because: Only the metal beside the weld is checked.

- id: lapped-part-axial-force-not-checked
  when: {load_pattern: [axial, shear_axial, axial_bending, shear_axial_bending]}
  limit_state:
    key: lapped_part_axial
    name: Tension and compression in the lapped part
  authority: inference
  because: A bar or angle is checked in tension only under the type lapped_member.

- id: plate-beyond-weld-not-checked
  limit_state:
    key: plate_beyond_weld
    name: Shear and flexure of the plate away from the weld
  authority: inference
  because: They depend on the plate's outline and its holes.

- id: end-plate-not-checked
  limit_state:
    key: end_plate_bending
    name: Bending of the end plate, and the member that it is bolted to
  authority: inference
  because: It depends on the bolts.

- id: block-shear-not-checked
  limit_state:
    key: block_shear
    name: Block shear
  authority: specification
  source: {specification: Section J4.3}
  because: Around bolts, or near an edge, it depends on distances that the input does not hold.

- id: support-block-shear-not-checked
  when: {load.axial: {above: 0}}
  limit_state:
    key: support_block_shear
    name: Block shear of the support around the welds
    checked_by: [block_shear_ratio]
    why_not:
      - {when: {group: parallel, block_width: absent}, text: which needs the spacing of the welds (weld.spacing)}
  authority: specification
  source: {specification: Section J4.3}
  because: It is worked between two parallel welds on a plate or a web.

- id: member-block-shear-not-checked
  limit_state:
    key: member_block_shear
    name: Block shear of the member, and around any bolts
  authority: specification
  source: {specification: Section J4.3}
  because: It depends on distances that the input does not hold.

- id: whitmore-yielding-not-checked
  limit_state:
    key: whitmore_yielding
    name: Yielding of the Whitmore section
    checked_by: [whitmore_ratio]
    why_not:
      - {when: {joint: end_loaded, group: parallel, block_width: absent}, text: which needs the spacing of the welds (weld.spacing)}
      - {when: {type: [hanger, brace_plate], whitmore: not_given}, text: which needs the member's fasteners (whitmore)}
      - {when: {type: [corner_gusset, chevron_gusset]}, text: which belongs to the review of the brace's own connection}
  authority: specification
  source: {specification: Section J4.1, manual: Part 9}
  because: It is worked where one member's fasteners are described.

- id: whitmore-buckling-is-a-limit-state
  when: {load.axial: {below: 0}}
  limit_state:
    key: whitmore_buckling
    name: Buckling of the gusset
    checked_by: [whitmore_buckling_ratio]
    why_not:
      - {when: {support.unbraced_length: absent}, text: which needs its unbraced length (support.unbraced_length)}
      - {when: {group: parallel, block_width: absent}, text: which needs the spacing of the welds (weld.spacing)}
  authority: specification
  source: {specification: Section J4.4}
  because: A gusset in compression is a short column.

- id: plate-buckling-not-checked
  limit_state:
    key: plate_buckling
    name: Buckling of the gusset or plate
  authority: inference
  because: It depends on free lengths that the input does not hold.

- id: interface-forces-not-checked
  limit_state:
    key: interface_forces
    name: The statics of the forces on the gusset's edges
    checked_by: [edge_shear]
    why_not:
      - {when: {brace_given: true, frame_given: true}, text: in each load case that has no brace force}
      - which needs the brace force (loads.brace) and the geometry (frame)
  authority: manual
  source: {manual: Part 13}
  because: With no brace force, the forces on the weld are taken as given.

- id: slotted-hss-rupture-not-checked
  when: {load.axial: {above: 0}}
  limit_state:
    key: slotted_hss_rupture
    name: Net rupture of the slotted HSS
    checked_by: [tension_rupture]
    why_not:
      - {when: {element.wide: absent}, text: which needs its shape (element.shape)}
  authority: specification
  source: {specification: Sections D2 and D3}
  because: The slots and the shear lag both weaken the HSS where its welds begin.

- id: backing-not-checked
  when: {weld.kind: cjp}
  limit_state:
    key: backing
    name: The backing and filler metal toughness of a CJP weld
  authority: specification
  source: {specification: Section J2.6}
  because: A tee in tension with its backing left in needs notch-tough filler metal.

- id: bolts-not-checked
  limit_state:
    key: bolts
    name: Bolts and their holes
  authority: inference
  because: The review covers welds.

- id: prying-not-checked
  limit_state:
    key: prying
    name: Prying
  authority: inference
  because: It depends on the bolts, and on the parts that they join.

- id: fatigue-not-checked
  limit_state:
    key: fatigue
    name: Fatigue
  authority: inference
  because: The review is for static strength.

# What else an acceptance does not cover

- id: opposite-weld-not-checked
  when: {opposite_given: true}
  not_checked: The weld on the support's far face, which is a joint of its own
  authority: inference
  because: It is counted here only for what it asks of the support.

- id: cap-not-applied
  when: {D_factored: given, D_develop: unknown}
  not_checked: Whether a smaller weld that develops the plate would do, since the plate is not described
  authority: inference
  because: The required size is shown without that limit.

- id: hss-weld-effective-length-not-checked
  when: {joint: plate_edge, element.family: [HSS_rect, HSS_round]}
  not_checked: The effective length of a weld around an HSS
  authority: specification
  source: {specification: Section K5}
  because: The weld is checked as one straight line of the length that is given.
