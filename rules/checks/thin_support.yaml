# A flange, a web or an HSS wall that a plate loads out of its plane, and the beam under a chevron.

- id: work-out-flange-bending
  when:
    joint: plate_edge
    support.family: W
    support.part: flange
    support.direction: across
    load_pattern: {not: shear}
    edge_tension: true
    weld.length: {at_least: least_bending_length}
  run: flange_bending
  title: Flange local bending
  leads_into: support_under_force
  authority: specification
  source: {specification: Section J10.1}
  because: The strength is halved within ten flange thicknesses of the member's end. No stiffener is counted.

- id: work-out-web-yield-line
  when: {support_bends: true, support.family: W, support.part: web, support.direction: along}
  run: web_yield_line
  title: Yield line of the web
  leads_into: support_under_force
  authority: manual
  source: {manual: "Part 9, which is Eq. 9-45 in the 16th edition", specification: Section J10.10}
  because: The web folds around a plate in its middle. Nothing on its far face is counted.

- id: work-out-hss-stress
  when: {support_bends: true, support.direction: along}
  run: chord_stress
  title: Stress in the HSS
  authority: specification
  source: {specification: Section K1.3}
  because: Compression in the welded face lowers its strength, and tension does not.

- id: work-out-round-wall
  when: {support_bends: true, support.family: HSS_round, support.direction: along}
  run: wall_plastification
  title: Plastification of the HSS wall
  leads_into: support_under_force
  authority: specification
  source: {specification: Eq. K2-2a and Section K1.4}
  because: The wall folds around the plate. Near an open end of the HSS its strength is halved.

- id: work-out-flat-wall
  when: {support_bends: true, support.family: HSS_rect, support.direction: along}
  run: wall_plastification
  title: Plastification of the HSS wall
  leads_into: support_under_force
  authority: specification
  source: {specification: Sections J10.10 and K1.4, manual: Part 9}
  because: The face folds along yield lines around the plate. Near an open end of the HSS its strength is halved.

- id: check-support-under-force
  when:
    - {support_strength: [given, unknown], across: {above: 0}}
    - {support_strength: [given, unknown], across: {below: 0}, tension_only: absent}
  run: support_under_force
  role: strength
  title: Bending of the support
  authority: specification
  source: {specification: Sections J10.1 and J10.10}
  because: The support must carry the axial force out of its plane.

- id: check-support-under-moment
  when: {support_strength: [given, unknown], has_moment: true}
  run: support_under_moment
  role: advisory
  title: Bending of the support, with the moment
  authority: inference
  source: {design-guide-29: Example 5.1}
  because: The couple is added to the axial force. That is safe, so exceeding it is a matter of judgment.

- id: check-wall-punching
  when:
    - {type: single_plate, support.family: [HSS_rect, HSS_round], support.direction: along, load.eccentricity: given}
    - {type: single_plate, support.family: [HSS_rect, HSS_round], support.direction: along, stated.moment: given}
    - {type: single_plate, support.family: [HSS_rect, HSS_round], support.direction: along, moment_left_out: given,
       moment_is_counted: true}
  run: wall_punching
  role: strength
  title: Punching of the HSS wall
  authority: manual
  source: {manual: "Part 10, which is Eq. 10-10 in the 16th edition"}
  because: The reaction's moment can push one end of the plate through the wall.

- id: work-out-effective-width
  when: {joint: plate_edge, support.family: HSS_rect, support.direction: across, load_pattern: {not: shear}}
  run: effective_width
  title: Effective length across the HSS
  authority: specification
  source: {specification: Section K5 and Eq. K1-1}
  because: The middle of the face bends away from the plate, so only the ends of the plate and its welds carry the force.

- id: check-beam-shear
  when: {type: chevron_gusset, support.family: W, support.part: flange, has_moment: true}
  run: beam_shear
  role: strength
  title: Shear in the beam over the gusset
  authority: specification
  source: {specification: Section G2.1}
  because: The moment reaches the beam as a couple, which shears it. The beam's other loads are not counted.
