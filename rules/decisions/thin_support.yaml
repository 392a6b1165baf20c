# When a plate bends the flange, web or HSS wall that it is welded to.

- id: plate-bends-its-support
  when:
    - {joint: plate_edge, support.part: [web, wall], load_pattern: [axial, shear_axial, axial_bending, shear_axial_bending]}
    - {joint: plate_edge, support.part: [web, wall], load_pattern: shear_bending, type: {not: single_plate}}
    - {type: single_plate, support.part: [web, wall], load_pattern: shear_bending, reaction_arm: {above: longest_tab}}
  then: {support_bends: true}
  authority: specification
  source: {specification: Section J10.10 and its Commentary}
  because: >-
    A force or a moment out of the support's plane bends it. A single plate in shear alone is spared, since its
    beam limits how far it turns.

- id: hss-stress-weakens-wall
  when: {support.family: [HSS_rect, HSS_round]}
  then: {chord_stress_form: quadratic}
  authority: specification
  source: {specification: Eq. K1-3}
  because: A plate along the HSS takes the same function whether the HSS is round or rectangular.

- id: hss-stress-weakens-flat-wall-in-2010
  when: {support.family: HSS_rect, edition: 360-10}
  then: {chord_stress_form: circular}
  overrides: [hss-stress-weakens-wall]
  authority: specification
  source: {specification: Chapter K}
  because: AISC 360-10 has its own function for a plate along a rectangular HSS.

- id: plate-is-near-support-end
  when: {support.end_distance: {below: end_zone}}
  then: {in_end_zone: true}
  authority: specification
  source: {specification: Sections J10.1 and K1.4}
  because: The yield lines would run off the end of the support.

- id: plate-is-clear-of-support-end
  when: [{support.end_distance: {at_least: end_zone}}, {support_end: far}]
  then: {in_end_zone: false}
  yields_to: [plate-is-near-support-end]
  authority: specification
  source: {specification: Sections J10.1 and K1.4}
  because: The support runs on far enough for the whole pattern of yield lines.

- id: only-tension-bends-a-flange
  when: {support.part: flange}
  then: {tension_only: true}
  authority: specification
  source: {specification: Section J10.1}
  because: The limit state is the fracture of a weld that is pulled hardest over the web.
