# What a plate edge does to the member that carries it.

- id: support-needs-checking
  cases:
    wall: {joint: plate_edge, support.part: wall}
    web: {joint: plate_edge, support.part: web, load_pattern: {not: shear}}
    overloaded: {joint: plate_edge, part_in_doubt_support: true}
    legs:
      outstanding_legs: true
      support.part: [web, wall]
      load_pattern: [axial, shear_axial, axial_bending, shear_axial_bending]
  when: [wall, web, overloaded, legs]
  finding:
    severity: judgment
    title: The support needs a check that this review does not make
    says:
      - when: overloaded
        text: >-
          The reactions on the support come to {shear_demand_support}, and its shear rupture strength beside the
          weld is {shear_rupture_support}. That figure is cautious, but nothing else here shows the support to be
          adequate.
      - when: wall
        text: The plate is welded to an HSS wall, and carries {load_pattern}. The wall can bend or punch.
      - {when: web, text: "The plate is welded to a web, and carries {load_pattern}. The web can bend or punch."}
      - {when: legs, text: "The angles push or pull on the support at {support.part}, which can bend or punch."}
    request:
      - {when: overloaded, text: Show how the support carries the reactions away from the weld.}
      - {when: [wall, web, legs], text: Provide yield-line and punching checks of the support.}
      - when: {support.part: wall, stated.direction: across}
        text: Check the weld on its effective length, by Section K5.
  authority: inference
  source: {specification: Section J10.10, fortney-muir-thornton: "Part 1, Byproduct Use of Equations 1 and 2"}
  because: That Eq. 9-2 and 9-3 do not apply to a support does not mean that the support is adequate.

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
  when: [yields, cripples, pulled, limited]
  finding:
    severity: fails
    title: The web of the support is overstressed
    says:
      - when: yields
        text: Web local yielding allows {web_yielding} against {web_force}, a ratio of {web_yielding_ratio}.
      - when: cripples
        text: Web local crippling allows {web_crippling} against {web_compression}, a ratio of {web_crippling_ratio}.
      - {when: pulled, text: "Web local yielding under {web_force} of tension has a ratio of {web_tension_ratio}."}
      - {when: limited, text: "The web limits the moment to {elliptical_moment_bearing}, against {moment_magnitude}."}
      - No stiffener or doubler was counted.
    request: Lengthen the plate or reinforce the web, or show the reinforcement that is there.
  authority: specification
  source: {specification: Sections J10.2 and J10.3}
  grounds_when:
    - when: {boundary_ratio: fails, web_tension_ratio: absent, web_yielding_ratio: absent}
      authority: recommendation
      source: {callele: Design Example 2, specification: Sections J10.2 and J10.3}
  because: The force that the weld delivers to a flange must pass into the web.

- id: overloaded-support-needs-opposite-shear
  when: {own_shear_ratio_support: {is: given, at_least: failing_ratio}}
  ask: support.opposite.shear
  authority: inference
  because: This joint alone exceeds the support's shear rupture strength, and the far face adds to it.
