# The forces on a group that stands on its support, the size that they need, and the metal beside it.

- id: work-out-group-section
  when: {joint: member_end}
  run: group_section
  title: The weld group as a section
  authority: manual
  source: {manual: Part 8}
  because: Each weld is a line. An HSS is given square corners, and a W-shape no weld on its root fillets or tips.

- id: work-out-sideways-moment
  when: {joint: member_end}
  run: sideways_moment
  title: Sideways moment on the weld
  authority: inference
  because: The sideways shear stands out from the support as far as the other does.

- id: work-out-group-forces
  when: {joint: member_end, fit_to_bear: false}
  run: group_forces
  role: information
  title: Forces at the worst point of the group
  authority: manual
  source: {manual: Part 8}
  because: The forces are uniform, and each moment varies linearly from the centroid.

- id: work-out-group-forces-with-bearing
  when: {joint: member_end, fit_to_bear: true}
  run: group_forces
  role: information
  title: Forces at the worst point of the group
  authority: manual
  source: {manual: Part 8 and Table 10-8}
  because: The forces are uniform, and each moment varies linearly from the centroid. Compression passes by bearing.

- id: group-elastic-method
  when: {joint: member_end, weld.kind: fillet}
  run: group_elastic_method
  title: Weld size by the elastic method
  authority: manual
  source: {manual: Part 8}
  because: The worst point is taken at the strength of a longitudinal fillet.

- id: group-directional-method
  when: {joint: member_end, weld.kind: fillet}
  run: group_directional_method
  title: Weld size by the elastic method, with the directional increase
  authority: recommendation
  source: {callele: Design Model 1}
  because: Each point is taken at the strength for its own angle.

- id: group-pjp-throat
  when: {joint: member_end, weld.kind: pjp}
  run: group_pjp_throat
  title: Effective throat of the PJP weld
  authority: inference
  source: {specification: Table J2.5}
  because: The table gives shear and normal force their own strengths. They are combined here as a vector.

- id: check-member-wall
  when: {joint: member_end, whole_w_shape: absent}
  run: member_wall
  role: strength
  title: The member's wall beside the weld
  authority: specification
  source: {specification: "Sections J4.1, J4.2, J4.4 and J4.5"}
  because: The wall carries the force of each weld on it. Shear and normal force are combined here as a vector.

- id: check-w-section
  when: {whole_w_shape: true}
  run: w_section
  role: strength
  title: The member's section at the weld
  authority: specification
  source: {specification: "Sections J4.1, J4.4 and J4.5"}
  because: The flanges and the web share the force by their areas. The axial force and the moments add in proportion.

- id: check-member-shear
  when: {joint: member_end, weld.segments: not_given, weld.shape: outline}
  run: member_shear
  role: strength
  title: Shear in the member at the weld
  authority: specification
  source: {specification: Section J4.2}
  because: Only the walls that run along a shear can bring it to the weld.

- id: check-support-beside-group
  when: {joint: member_end, base_metal_support: direct, support_in_review: true}
  run: support_beside_group
  role: strength
  title: Shear in the support beside the weld
  authority: specification
  source: {specification: Section J4.2}
  because: The support must carry the peak force on one plane along the weld.

- id: show-support-beside-group
  when: {joint: member_end, base_metal_support: not_a_limit_state, support_in_review: true}
  run: support_beside_group
  role: information
  title: Shear in the support, for information
  authority: inference
  source: {specification: Section J4.2}
  because: This cautious figure sets the peak force against one plane along the weld. It cannot fail the joint.
