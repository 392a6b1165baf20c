# The limits on a weld's size and length.

- id: measure-lap
  when:
    - {type: lapped_member}
    - {type: lapped_plate, load_pattern: [axial, shear_axial, axial_bending, shear_axial_bending]}
  run: lap_length
  authority: specification
  source: {specification: Section J2.2b}
  because: The lap is not an input, but it is at least as long as the welds along it.

- id: reduce-short-weld
  when: {length_in_sizes: {is: given, below: shortest_length_in_sizes}}
  run: short_weld
  title: Effective size of a short weld
  authority: specification
  source: {specification: Section J2.2b}
  because: A fillet shorter than four times its size counts as a quarter of its length.

- id: reduce-long-weld
  when: {joint: end_loaded, run_in_sizes: {is: given, above: long_weld_in_sizes}}
  run: long_weld
  title: Reduction for a long end-loaded weld
  authority: specification
  source: {specification: Section J2.2b and Eq. J2-1}
  because: The ends of a long end-loaded weld take more than their share of the force.

- id: look-up-minimum-fillet
  when: {weld.kind: fillet}
  run: minimum_size
  title: Minimum size
  leads_into: minimum_size_limit
  authority: specification
  source: {specification: Table J2.4}
  because: A small weld on thick steel cools too fast, and can crack.

- id: look-up-minimum-throat
  when: {weld.kind: pjp}
  run: minimum_size
  title: Minimum effective throat
  authority: specification
  source: {specification: Table J2.3}
  because: The throat is kept in proportion to the thinner part.

- id: check-minimum-size
  when: {weld.kind: [fillet, pjp]}
  run: minimum_size_limit
  role: limit
  title: Minimum size
  authority: specification
  source: {specification: Sections J2.1b and J2.2b}
  because: The minimum holds whatever the load.

- id: check-edge-maximum
  when:
    - {weld.kind: fillet, type.laps_at_edge: true, built_out: false}
    - {weld.kind: fillet, type.laps_at_edge: true, edge_thickness: {below: least_built_out_edge}}
  run: edge_size_limit
  role: limit
  title: Maximum size along an edge
  authority: specification
  source: {specification: Section J2.2b}
  because: The limit is for the edge of a lapped part, whose corner can melt away.
