# What a plate edge does to the member that carries it.

- id: support-needs-checking
  cases:
    wall: {joint: plate_edge, support.part: wall, wall_plastification: absent, wall_punching: absent}
    bent_wall: {support_bends: true, support.part: wall, wall_plastification: absent}
    web: {support_bends: true, support.part: web, web_yield_line: absent}
    web_end: {web_yield_line: given, in_end_zone: true}
    untested: {wall_plastification: given, chapter_k_ratio: {is: given, at_least: failing_ratio}}
    round_tab: {wall_punching: given, support.family: HSS_round, chapter_k_ratio: {is: given, at_least: failing_ratio}}
    flange: {type: flange_plate, support.part: flange, support.family: {not: W}, load_pattern: {not: shear}}
    crossed: {stated.direction: across, joint: plate_edge, support.part: flange, support.family: {not: W}, load_pattern: {not: shear}}
    beam: {whole_w_shape: true, has_moment: true, support.part: flange}
    standing: {joint: member_end, support.part: [web, wall]}
    overloaded: {joint: [plate_edge, member_end], part_in_doubt_support: true}
    legs:
      outstanding_legs: true
      support.part: [web, wall]
      load_pattern: [axial, shear_axial, axial_bending, shear_axial_bending]
  when: [wall, bent_wall, web, web_end, untested, round_tab, flange, crossed, beam, standing, overloaded, legs]
  finding:
    severity: judgment
    title: The support needs a check that this review does not make
    says:
      - when: overloaded
        text: >-
          The reactions on the support come to {shear_demand_support}, and its shear rupture strength beside the
          weld is {shear_rupture_support}. That figure is cautious, but nothing else here shows the support to be
          adequate.
      - when: {joint: member_end, part_in_doubt_support: true}
        text: The weld's peak force is {group_peak}, and the support ruptures in shear beside it at {support_line_strength}.
      - {when: [flange, crossed], text: "The plate runs across a flange that is not a named W-shape's, so Section J10 was not worked."}
      - {when: beam, text: "The member's flanges push and pull across the supporting flange, which can bend, or crush its web."}
      - when: standing
        text: >-
          The member stands on the support at {support.part}, which can bend or punch. Every line of the weld was
          counted, though on a flexible support only part of it may be effective.
      - when: [wall, bent_wall]
        text: The plate is welded to an HSS wall, and carries {load_pattern}. The wall can bend or punch.
      - when: {type: single_plate, support.family: [HSS_rect, HSS_round], wall_punching: absent, support.direction: along}
        text: With the reaction's eccentricity, this review would check the wall for punching.
      - {when: web_end, text: "The web's yield lines would run off the member's end, so it is weaker than was worked."}
      - when: [untested, round_tab]
        text: The HSS is more slender, or of a stronger steel, than the formulas of Chapter K are limited to.
      - {when: web, text: "The plate is welded to a web, and carries {load_pattern}. The web can bend or punch."}
      - {when: legs, text: "The angles push or pull on the support at {support.part}, which can bend or punch."}
    request:
      - {when: [flange, crossed, beam], text: Check the flange and its web for the concentrated forces.}
      - {when: overloaded, text: Show how the support carries the reactions away from the weld.}
      - {when: [wall, bent_wall, web, web_end, untested, round_tab, standing, legs], text: Provide yield-line and punching checks of the support.}
      - when: [{support.part: wall, support.direction: across, effective_share: absent}, standing]
        text: Check the weld on its effective length, by Section K5.
  authority: inference
  source: {specification: Section J10.10, fortney-muir-thornton: "Part 1, Byproduct Use of Equations 1 and 2"}
  because: That Eq. 9-2 and 9-3 do not apply to a support does not mean that the support is adequate.

- id: support-may-fail-under-moment
  when:
    - {support_moment_ratio: fails, support_force_ratio: passes}
    - {support_moment_ratio: fails, support_force_ratio: absent}
  finding:
    severity: judgment
    title: The support may not carry the moment
    cause: support-bending
    says: >-
      With the moment, the equivalent normal force is {support_force}, and the support allows {support_strength}, a ratio of
      {support_moment_ratio}. That way of counting a moment is cautious.
    request: Check the support for the moment by a yield line of its own, or reinforce it.
  authority: inference
  source: {specification: Section J10.10}
  because: The formula is for a force. A moment folds the support in another pattern, which is no weaker.

- id: hss-wall-too-slender-for-tab
  when: {flat_slenderness: {is: given, above: slenderest_for_tab}, slenderest_for_tab: given}
  finding:
    severity: judgment
    title: The HSS wall is too slender for a single plate
    says: The wall's flat width is {flat_slenderness} times its thickness, and the limit is {slenderest_for_tab}.
    request: Use a through-plate or a thicker HSS, or show that the wall's distortion does not weaken the column.
  authority: manual
  source: {manual: Part 10}
  because: A single plate distorts a slender wall, which then buckles sooner under the column's own load.

- id: rectangular-bearing-untested
  when: {elliptical_moment_bearing: given, weld.bearing: rectangular, weld.length: {above: longest_tested_plate}}
  finding:
    severity: judgment
    title: The rectangular bearing block is untested at this length
    says: The plate is {weld.length} long, and the longest tested was about {longest_tested_plate}.
    request: Use the triangular block, or justify the deformation that the rectangular one needs.
  authority: recommendation
  source: {callele: Comparison with test data}
  because: A longer plate asks more deformation of the weld's ends before the block can become uniform.

- id: compression-block-near-support-end
  when:
    - {web_yields_near_end: false, block_end_distance: {is: given, at_most: support.d}}
    - {web_cripples_near_end: false, block_end_distance: {is: given, below: support.half_depth}}
  finding:
    severity: judgment
    title: The compression may act near the end of the support
    says: >-
      The web was checked for a force {support.end_distance} from the member's end. If the moment presses on that
      end of the plate, the compression is {block_end_distance} from it, where the web is weaker.
    request: Confirm which end of the plate is in compression, and check the web for its distance.
  authority: inference
  source: {specification: Sections J10.2 and J10.3}
  because: The near-end forms go by where the force acts.

- id: support-overstressed
  cases:
    yields: {web_yielding_ratio: fails}
    cripples: {web_crippling_ratio: fails}
    pulled: {web_tension_ratio: fails}
    limited:
      boundary_ratio: fails
      plain_ratio: passes
      elliptical_moment_bearing: {is: given, below: elliptical_moment}
    flange: {support.part: flange, support_force_ratio: fails}
    web: {support.part: web, support_force_ratio: fails}
    wall: {support.part: wall, support_force_ratio: fails}
    punched: {wall_punching_ratio: fails}
    sheared: {beam_shear_ratio: fails}
  when: [yields, cripples, pulled, limited, flange, web, wall, punched, sheared]
  finding:
    severity: fails
    title: The support is overstressed
    says:
      - when: yields
        text: Web local yielding allows {web_yielding} against {web_force}, a ratio of {web_yielding_ratio}.
      - when: cripples
        text: Web local crippling allows {web_crippling} against {web_compression}, a ratio of {web_crippling_ratio}.
      - {when: pulled, text: "Web local yielding under {web_force} of tension has a ratio of {web_tension_ratio}."}
      - {when: limited, text: "The web limits the moment to {elliptical_moment_bearing}, against {moment_magnitude}."}
      - when: flange
        text: Flange local bending allows {flange_bending} against {load.axial}, a ratio of {support_force_ratio}.
      - {when: web, text: "The web's yield line allows {web_yield_line}, for a ratio of {support_force_ratio}."}
      - when: wall
        text: Plastification of the HSS wall allows {wall_plastification}, for a ratio of {support_force_ratio}.
      - {when: punched, text: "The HSS wall punches at a moment of {wall_punching}, for a ratio of {wall_punching_ratio}."}
      - when: sheared
        text: The beam can carry {beam_shear} in shear, against {beam_shear_force}, a ratio of {beam_shear_ratio}.
      - No stiffener or doubler was counted.
    request:
      - when: {support.direction: along}
        text: Lengthen the plate or reinforce the support, or show the reinforcement that is there.
      - {when: {support.direction: across}, text: "Stiffen the support or use a heavier one, or show the stiffeners that are there."}
  authority: specification
  source: {specification: Sections J10.2 and J10.3}
  grounds_when:
    - {when: flange, authority: specification, source: {specification: Section J10}}
    - {when: web, authority: manual, source: {manual: Part 9, specification: Section J10.10}}
    - {when: wall, authority: specification, source: {specification: Section J10.10 and Chapter K}}
    - {when: punched, authority: manual, source: {manual: Part 10}}
    - {when: sheared, authority: specification, source: {specification: Sections G2.1 and J10}}
    - when: {boundary_ratio: fails, web_tension_ratio: absent, web_yielding_ratio: absent}
      authority: recommendation
      source: {callele: Design Example 2, specification: Sections J10.2 and J10.3}
  because: The force that the weld delivers must pass into the member that carries it.

- id: overloaded-support-needs-opposite-shear
  when: {own_shear_ratio_support: {is: given, at_least: failing_ratio}}
  ask: support.opposite.shear
  authority: inference
  because: This joint alone exceeds the support's shear rupture strength, and the far face adds to it.
