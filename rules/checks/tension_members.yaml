# A lapped bar or angle in tension, where its width or shape is given.

- id: work-out-bar-section
  when: {member: bar}
  run: bar_section
  title: Section of the bar
  authority: specification
  source: {specification: Table D3.1}
  because: The bar's centroid is half its thickness from the face that is welded.

- id: work-out-stepped-shear-lag
  when: {shear_lag: stepped}
  run: stepped_shear_lag
  title: Shear lag
  authority: specification
  source: {specification: "Table D3.1, Case 4"}
  because: The factor is 1.0, 0.87 or 0.75 for welds at least 2, 1.5 or 1 widths long.

- id: work-out-continuous-shear-lag
  when: {shear_lag: continuous}
  run: continuous_shear_lag
  title: Shear lag
  authority: specification
  source: {specification: "Table D3.1, Case 4"}
  because: The member has longitudinal welds only.

- id: work-out-general-shear-lag
  when: {shear_lag: general}
  run: general_shear_lag
  title: Shear lag
  authority: specification
  source: {specification: "Table D3.1, Case 2"}
  because: Part of the section lies away from the welds.

- id: work-out-least-shear-lag
  when: {member: angle, shear_lag: [continuous, general]}
  run: least_shear_lag
  title: Shear lag
  authority: specification
  source: {specification: Section D3}
  because: An angle's factor need not be less than its connected leg's share of the area.

- id: check-member-tension
  when: {shear_lag: [none, stepped, continuous, general, slotted, slotted_earlier]}
  run: member_tension
  role: strength
  title: Tension in the member
  authority: specification
  source: {specification: Section J4.1}
  because: The member can yield on its gross area, or rupture on its effective area at the welds.
