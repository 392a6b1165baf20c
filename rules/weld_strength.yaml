# The size that the load needs, by every method that fits the joint. The chosen one gives the verdict.

- id: look-up-electrode
  run: electrode
  authority: specification
  source: {specification: Table J2.5}
  because: The electrode's name gives its strength.

- id: look-up-edition
  run: edition_provisions
  role: information
  authority: specification
  source: {specification: Table D3.1 and Section J2.4}
  because: The editions differ on shear lag, and on welds to the end of an HSS.

- id: work-out-fillet-strength
  when: {weld.kind: fillet}
  run: fillet_strength
  title: Strength of one fillet
  authority: specification
  source: {specification: Table J2.5, manual: Eq. 8-2}
  because: A fillet breaks in shear on its throat, whatever the direction of the load.

- id: work-out-pjp-strength
  when: {weld.kind: pjp}
  run: pjp_strength
  title: Strength of one PJP weld
  authority: specification
  source: {specification: Table J2.5}
  because: The strength is that of the effective throat, with the parts not finished to bear.

- id: hss-end-gets-no-increase
  when:
    - {hss_end_increase: false, element.family: HSS_rect, load.axial: {above: 0}}
    - {hss_end_increase: false, element.family: HSS_rect, joint: plate_edge, has_moment: true, edge_tension: true}
  then: {increase_barred: true}
  overrides: [increase-is-allowed]
  authority: specification
  source: {specification: Sections J2.4 and K5}
  because: AISC 360-22 allows no directional increase at the end of a rectangular HSS in tension.

- id: increase-is-allowed
  then: {increase_barred: false}
  authority: specification
  source: {specification: Section J2.4}
  because: The Specification does not bar the directional increase on this joint.

- id: barred-increase-is-not-counted
  when: {increase_barred: true}
  then: {directional: false}
  authority: specification
  source: {specification: Section J2.4}
  because: The Specification overrides the choice of method.

- id: increase-is-as-chosen
  when: {increase_barred: false}
  then: {directional: {same_as: weld.directional}}
  authority: inference
  because: The increase is permitted, not required.

# The methods

- id: elastic-method
  when: {weld.kind: fillet}
  run: elastic_method
  title: Weld size by the elastic method
  authority: manual
  source: {manual: Part 8, steel-quiz: Answer 3}
  because: The force varies linearly, and the worst point is taken at the strength of a longitudinal fillet.

- id: elastic-directional-method
  when: {weld.kind: fillet}
  run: elastic_directional_method
  title: Weld size by the elastic method, with the directional increase
  authority: recommendation
  source: {callele: Design Model 1}
  because: The force varies linearly, and the worst point is taken at the strength for its own angle.

- id: plastic-method
  when: {weld.kind: fillet, group: line}
  run: plastic_method
  title: Weld size by the plastic method
  authority: manual
  source: {manual: Part 8, specification: Section J2.4, fortney-muir-thornton: Eq. 23 and 24}
  because: Each half of the weld carries a uniform force at its own angle, and the worse half governs.

- id: plastic-interaction-method
  when: {weld.kind: fillet, group: line}
  run: plastic_interaction_method
  title: Weld size by plastic interaction
  authority: recommendation
  source: {callele: "Design Model 2, Eq. 2 and 17 to 19"}
  because: The whole length reaches its transverse strength, about a neutral axis that the axial force moves.

- id: elliptical-method
  when: {weld.kind: fillet, group: line}
  run: elliptical_method
  title: Weld size by the elliptical method
  authority: recommendation
  source: {callele: "Design Model 4, Eq. 7 to 9 and 17 to 19"}
  because: The transverse force follows a quarter ellipse on each side of the neutral axis.

- id: sort-lines-by-angle
  when: {weld.kind: fillet, has_moment: false}
  run: line_angles
  authority: inference
  because: The concentric formulas depend on how the lines lie to the load.

- id: concentric-lines
  when: {line_orientation: one_angle}
  run: concentric_lines
  title: Weld size for a concentric load
  authority: specification
  source: {specification: Section J2.4}
  because: With no moment, lines at one angle to the load all reach their strength together.

- id: concentric-mixed-group
  when: {line_orientation: longitudinal_and_transverse}
  run: concentric_mixed_group
  title: Weld size for a concentric load
  authority: specification
  source: {specification: Section J2.4}
  because: A transverse weld breaks before a longitudinal one reaches its full strength.

- id: concentric-size-of-lines
  when: {line_orientation: one_angle}
  then: {D_concentric: {same_as: D_one_angle}}
  authority: inference
  because: All the lines lie at one angle to the load.

- id: concentric-size-of-mixed-group
  when: {line_orientation: longitudinal_and_transverse}
  then: {D_concentric: {same_as: D_two_angles}}
  authority: inference
  because: The lines lie along and across the load.

- id: find-instantaneous-center
  when: &solver
    - {weld.kind: fillet, has_moment: true}
    - {weld.kind: fillet, line_orientation: inclined}
  run: instantaneous_center
  authority: manual
  source: {manual: Part 8, steel-quiz: Answer 2}
  because: The group turns about the one point at which the forces in its welds balance the load.

- id: instantaneous-center-method
  when: *solver
  run: instantaneous_center_method
  title: Weld size by the instantaneous center method
  authority: manual
  source: {manual: Part 8, steel-quiz: Answer 2}
  because: Each piece of weld resists according to its deformation and its angle, until the first one breaks.

- id: icr-size-from-solver
  when: *solver
  then: {D_icr: {same_as: D_solver}}
  overrides: [icr-size-from-formulas]
  authority: manual
  source: {manual: Part 8}
  because: The concentric formulas do not cover a moment, or lines at several angles.

- id: icr-size-from-formulas
  when: {weld.kind: fillet}
  then: {D_icr: {same_as: D_concentric}}
  authority: manual
  source: {manual: Part 8}
  because: With no moment, the Manual's tables use the Specification's concentric formulas.

- id: pjp-moment-is-elastic
  when: {weld.kind: pjp, weld.method: [elastic, elastic_directional]}
  then: {pjp_bending_divisor: 6}
  authority: inference
  because: The moment is distributed linearly, as the chosen method says.

- id: pjp-moment-is-plastic
  when: {weld.kind: pjp, weld.method: {not: [elastic, elastic_directional]}}
  then: {pjp_bending_divisor: 4}
  authority: inference
  because: The methods built on a fillet's deformation do not fit a groove weld, so the moment is taken as plastic.

- id: pjp-throat
  when: {weld.kind: pjp}
  run: pjp_throat
  title: Effective throat of the PJP weld
  authority: inference
  source: {specification: Table J2.5}
  because: The table gives shear and normal force their own strengths. They are combined here as a vector.
