# How a lapped member's shear lag is found, and how the force on a flange reaches its web.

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

- id: whole-section-is-effective
  when: {shear_lag: none}
  then: {U: 1}
  authority: specification
  source: {specification: "Table D3.1, Case 1"}
  because: There is no shear lag.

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

# A supporting web

- id: elliptical-web-force
  when:
    joint: plate_edge
    support.family: W
    support.part: flange
    support.direction: along
    compression_resultant: given
    has_moment: true
  then: {web_check: elliptical}
  overrides: [applied-web-force]
  authority: recommendation
  source: {callele: Design Example 2}
  because: The web must carry the compression that the model assumes, or the model's strength is not reached.

- id: applied-web-force
  when: {joint: plate_edge, support.family: W, support.part: flange, load_pattern: {not: shear}}
  then: {web_check: uniform}
  authority: recommendation
  source: {design-guide-29: Example 5.1}
  because: The axial force and the moment reach the web as one equivalent force over the weld's length.

- id: bearing-on-whole-length
  when: {web_check: uniform}
  then: {bearing_length: {same_as: weld.length}}
  authority: recommendation
  source: {design-guide-29: Example 5.1}
  because: The equivalent force acts on the whole length.

- id: bearing-on-engaged-length
  when: {web_check: uniform, support.direction: along, engaged_only: true}
  then: {bearing_length: {same_as: engaged_length}}
  overrides: [bearing-on-whole-length]
  added_later: true
  authority: inference
  source: {specification: Sections J10.2 and J10.3}
  because: The web receives the force where the weld delivers it.

- id: bearing-on-plate-thickness
  when: {web_check: uniform, support.direction: across}
  then: {bearing_length: {same_as: element.thickness}}
  overrides: [bearing-on-whole-length]
  added_later: true
  authority: specification
  source: {specification: Sections J10.2 and J10.3}
  because: A plate across the flange bears on the web over its own thickness.

- id: bearing-under-ellipse
  when: {web_check: elliptical}
  then: {bearing_length: {same_as: ellipse_bearing_length}}
  authority: recommendation
  source: {callele: Design Example 2}
  because: The bearing length is centred on the compression resultant.

- id: web-yields-near-end
  when: {support.end_distance: {at_most: support.d}}
  then: {web_yields_near_end: true}
  authority: specification
  source: {specification: Section J10.2}
  because: Within one depth of the end, the force spreads one way only.

- id: web-yields-far-from-end
  when: [{support.end_distance: {above: support.d}}, {support_end: far}]
  then: {web_yields_near_end: false}
  yields_to: [web-yields-near-end]
  authority: specification
  source: {specification: Section J10.2}
  because: Beyond one depth from the end, the force spreads both ways.

- id: web-cripples-near-end
  when: {support.end_distance: {below: support.half_depth}}
  then: {web_cripples_near_end: true}
  authority: specification
  source: {specification: Section J10.3}
  because: Within half a depth of the end, the web has less restraint.

- id: web-cripples-far-from-end
  when: [{support.end_distance: {at_least: support.half_depth}}, {support_end: far}]
  then: {web_cripples_near_end: false}
  yields_to: [web-cripples-near-end]
  authority: specification
  source: {specification: Section J10.3}
  because: Beyond half a depth from the end, the web is restrained on both sides.

- id: boundary-strength-with-bearing
  when: {compression_resultant: {above: web_limit}}
  then: {boundary_moment: {same_as: elliptical_moment_bearing}}
  overrides: [boundary-strength-without-bearing]
  authority: recommendation
  source: {callele: Eq. 22}
  because: The web limits the moment.

- id: boundary-strength-without-bearing
  then: {boundary_moment: {same_as: elliptical_moment}}
  authority: recommendation
  source: {callele: Eq. 9}
  because: No web is shown to limit the moment, and a gap may keep the plate from bearing.
