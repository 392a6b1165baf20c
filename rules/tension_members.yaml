# A lapped bar or angle in tension, where its width or shape is given.

- id: member-is-a-bar
  when: {type: lapped_member, element.family: plate, element.width: given}
  then: {member: bar}
  authority: inference
  because: A width and a thickness describe a bar.

- id: member-is-an-angle
  when: {type: lapped_member, element.family: L}
  then: {member: angle}
  authority: inference
  because: The shape is an angle.

- id: work-out-bar-section
  when: {member: bar}
  run: bar_section
  title: Section of the bar
  authority: specification
  source: {specification: Table D3.1}
  because: The bar's centroid is half its thickness from the face that is welded.

- id: area-of-bar
  when: {member: bar}
  then: {member_area: {same_as: bar_area}}
  authority: inference
  because: A welded bar has no holes.

- id: area-of-angle
  when: {member: angle}
  then: {member_area: {same_as: element.area}}
  authority: inference
  because: A welded angle has no holes.

- id: width-of-bar
  when: {member: bar}
  then: {member_width: {same_as: element.width}}
  authority: inference
  because: The welds run along the bar's two edges.

- id: width-of-angle
  when: {member: angle}
  then: {member_width: {same_as: element.leg}}
  authority: inference
  because: The welds run along the heel and the toe of the connected leg.

- id: eccentricity-of-bar
  when: {member: bar}
  then: {member_eccentricity: {same_as: bar_eccentricity}}
  authority: inference
  because: The bar is welded on one face.

- id: eccentricity-of-angle
  when: {member: angle}
  then: {member_eccentricity: {same_as: element.x_bar}}
  authority: inference
  because: The outstanding leg draws the centroid away from the welds.

- id: measure-member-welds
  when: {member: given}
  run: member_welds
  authority: specification
  source: {specification: Table D3.1}
  because: Shear lag goes by the mean length of the side welds, and by whether there is an end weld.

- id: bar-welded-all-round-has-no-lag
  when: {member: bar, load.axial: {above: 0}, end_weld_share: {at_least: whole_interface}}
  then: {shear_lag: none}
  overrides: [shear-lag-in-steps, shear-lag-by-length-and-width]
  authority: specification
  source: {specification: "Table D3.1, Case 1"}
  because: With a weld across its end, the whole bar is connected.

- id: shear-lag-in-steps
  when:
    member: bar
    load.axial: {above: 0}
    welded_edges: {above: 0}
    end_weld_share: {below: least_end_weld_share}
    longitudinal_shear_lag: stepped
  then: {shear_lag: stepped}
  overrides: [shear-lag-by-eccentricity]
  authority: specification
  source: {specification: "Table D3.1, Case 4"}
  because: AISC 360-10 sets the factor for a plate by the length of its welds in widths.

- id: shear-lag-by-length-and-width
  when:
    member: given
    load.axial: {above: 0}
    welded_edges: {above: 0}
    end_weld_share: {below: least_end_weld_share}
    longitudinal_shear_lag: continuous
  then: {shear_lag: continuous}
  overrides: [shear-lag-by-eccentricity]
  authority: specification
  source: {specification: "Table D3.1, Case 4"}
  because: With longitudinal welds only, the force lags across the width as well as through the depth.

- id: shear-lag-by-eccentricity
  when: {member: given, load.axial: {above: 0}, welded_edges: {above: 0}}
  then: {shear_lag: general}
  authority: specification
  source: {specification: "Table D3.1, Case 2"}
  because: Part of the section lies away from the welds.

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

- id: take-shear-lag-factor
  for: {case: [stepped, continuous, general]}
  when: {shear_lag: $case}
  then: {U: {same_as: U_$case}}
  authority: specification
  source: {specification: Table D3.1}
  because: The factor is that of the case that applies.

- id: whole-section-is-effective
  when: {shear_lag: none}
  then: {U: 1}
  authority: specification
  source: {specification: "Table D3.1, Case 1"}
  because: There is no shear lag.

- id: work-out-least-shear-lag
  when: {member: angle, shear_lag: [continuous, general]}
  run: least_shear_lag
  title: Shear lag
  authority: specification
  source: {specification: Section D3}
  because: An angle's factor need not be less than its connected leg's share of the area.

- id: connected-leg-is-effective
  when:
    - {shear_lag: continuous, U_least: {above: U_continuous}}
    - {shear_lag: continuous, U_least: given, U_continuous: absent}
    - {shear_lag: general, U_least: {above: U_general}}
    - {shear_lag: general, U_least: given, U_general: absent}
  then: {U: {same_as: U_least}}
  overrides: [take-shear-lag-factor]
  added_later: true
  authority: specification
  source: {specification: Section D3}
  because: The connected leg alone gives more than the formula does.

- id: check-member-tension
  when: {shear_lag: [none, stepped, continuous, general]}
  run: member_tension
  role: strength
  title: Tension in the member
  authority: specification
  source: {specification: Section J4.1}
  because: The member can yield on its gross area, or rupture on its effective area at the welds.

- id: member-overstressed
  when: {tension_ratio: fails}
  finding:
    severity: fails
    title: The member is overstressed in tension
    says:
      - It can carry {tension_strength}, and the force is {load.axial}, a ratio of {tension_ratio}.
      - Yielding allows {tension_yielding}, and rupture {tension_rupture} with a shear lag factor of {U}.
    request:
      - {when: {tension_yielding: {at_least: load.axial}}, text: "Lengthen the welds or enlarge the member, and resubmit."}
      - {when: {tension_yielding: {below: load.axial}}, text: "Enlarge the member, and resubmit."}
  authority: specification
  source: {specification: Section J4.1 and Table D3.1}
  because: Short welds leave part of the section out of action, so the member can govern before its welds do.

- id: longitudinal-welds-too-short
  when: {shear_lag: given, U: absent}
  finding:
    severity: fails
    title: The welds are too short for the member
    says: The side welds are {side_weld_length} long on a member {member_width} wide, for which {edition} gives no shear lag factor.
    request: Lengthen the welds, and resubmit.
  authority: specification
  source: {specification: Table D3.1}
  because: The force cannot spread from welds this short into the whole section.

- id: member-not-welded-on-both-edges
  when:
    - {member: given, load.axial: {above: 0}, group: [line, segments], welded_edges: {is: given, below: 2}, end_weld_share: {below: whole_interface}}
    - {member: angle, load.axial: {above: 0}, group: segments, welded_edges: {is: given, below: 2}}
  finding:
    severity: judgment
    title: The member is not welded along both of its edges
    says:
      - {when: {welded_edges: {above: 0}}, text: "Its force was taken through its one side weld, with no moment from the offset between them."}
      - {when: {welded_edges: {at_most: 0}}, text: "It has no side weld, so its strength in tension was not checked."}
    request: Show the member's shear lag, and the eccentricity of its force from the weld.
  authority: inference
  source: {specification: Table D3.1}
  because: The shear lag factors for side welds are for a member that is welded along both edges.
