# The forces on the weld, and the size that they need by every method that fits the joint.

- id: count-stitches
  when: {weld.intermittent_length: given}
  run: intermittent_weld
  title: Intermittent weld
  authority: inference
  because: The pieces are treated as a continuous weld of the same total length, spread evenly.

- id: work-out-eccentric-moment
  when: {load.eccentricity: given}
  run: eccentric_moment
  title: Moment on the weld
  authority: inference
  because: The shear acts at a distance from the weld's centroid.

- id: work-out-resultant
  run: load_resultant
  title: Resultant force
  authority: inference
  because: The shear and the axial force act together.

- id: work-out-interface-forces
  when: {group: line}
  run: interface_forces
  role: information
  title: Forces along the weld
  authority: recommendation
  source: {fortney-muir-thornton: Eq. 8 to 10}
  because: Shear and axial force are taken as uniform, and the moment as fully plastic, on all welds together.

- id: work-out-factor-on-peak
  when: {ductility: apply, distortion: true, factor_governs: false}
  run: factor_on_peak
  title: The stricter reading, with the factor on the peak
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Recommendations"}
  because: The paper can be read as asking for the factor even where the peak governs.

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

- id: elastic-method
  when: {weld.kind: fillet, joint: {not: member_end}}
  run: elastic_method
  title: Weld size by the elastic method
  authority: manual
  source: {manual: Part 8, steel-quiz: Answer 3}
  because: The force varies linearly, and the worst point is taken at the strength of a longitudinal fillet.

- id: elastic-directional-method
  when: {weld.kind: fillet, joint: {not: member_end}}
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

- id: find-instantaneous-center
  when:
    - {weld.kind: fillet, has_moment: true, joint: {not: member_end}}
    - {weld.kind: fillet, line_orientation: inclined}
  run: instantaneous_center
  authority: manual
  source: {manual: Part 8, steel-quiz: Answer 2}
  because: The group turns about the one point at which the forces in its welds balance the load.

- id: instantaneous-center-method
  when:
    - {weld.kind: fillet, has_moment: true, joint: {not: member_end}}
    - {weld.kind: fillet, line_orientation: inclined}
  run: instantaneous_center_method
  title: Weld size by the instantaneous center method
  authority: manual
  source: {manual: Part 8, steel-quiz: Answer 2}
  because: Each piece of weld resists according to its deformation and its angle, until the first one breaks.

- id: pjp-throat
  when: {weld.kind: pjp, joint: {not: member_end}}
  run: pjp_throat
  title: Effective throat of the PJP weld
  authority: inference
  source: {specification: Table J2.5}
  because: The table gives shear and normal force their own strengths. They are combined here as a vector.
