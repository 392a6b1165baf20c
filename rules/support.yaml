# What a plate edge does to the member that carries it.

- id: support-needs-checking
  when:
    - &wall {joint: plate_edge, support.part: wall}
    - &web {joint: plate_edge, support.part: web, load_pattern: {not: shear}}
    - &overloaded {joint: plate_edge, part_in_doubt_support: true}
    - &legs {outstanding_legs: true, support.part: [web, wall], load_pattern: [axial, shear_axial, axial_bending, shear_axial_bending]}
  finding:
    severity: judgment
    title: The support needs a check that this review does not make
    says:
      - when: *overloaded
        text: >-
          The reactions on the support come to {shear_demand_support}, and its shear rupture strength beside the weld is
          {shear_rupture_support}. That figure is cautious, but nothing else here shows the support to be adequate.
      - {when: *wall, text: "The plate is welded to an HSS wall, and carries {load_pattern}. The wall can bend or punch."}
      - {when: *web, text: "The plate is welded to a web, and carries {load_pattern}. The web can bend or punch."}
      - {when: *legs, text: "The angles push or pull on the support at {support.part}, which can bend or punch."}
    request:
      - {when: *overloaded, text: "Show how the support carries the reactions away from the weld."}
      - {when: [*wall, *web, *legs], text: "Provide yield-line and punching checks of the support."}
      - {when: {support.part: wall, stated.direction: across}, text: "Check the weld on its effective length, by Section K5."}
  authority: inference
  source: {specification: Section J10.10, fortney-muir-thornton: "Part 1, Byproduct Use of Equations 1 and 2"}
  because: That Eq. 9-2 and 9-3 do not apply to a support does not mean that the support is adequate.

- id: elliptical-boundary
  when: {joint: plate_edge, weld.kind: fillet, weld.method: elliptical}
  run: elliptical_boundary
  role: information
  title: Moment strength by the elliptical model
  authority: recommendation
  source: {callele: Eq. 7 to 10 and 17 to 20}
  because: The transverse force is limited by the provided weld, and by what the plate can carry.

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

- id: work-out-web-force
  when: {web_check: given}
  run: web_force
  title: Force on the supporting web
  authority: recommendation
  source: {design-guide-29: Example 5.1, fortney-muir-thornton: Eq. 25}
  because: The moment is turned into an equivalent normal force.

- id: work-out-web-compression
  when: {web_check: uniform, edge_compression: true}
  run: web_compression
  title: Compression on the supporting web
  authority: inference
  source: {specification: Section J10.3}
  because: Only compression can cripple a web.

- id: whole-force-yields-the-web
  then: {web_yielding_force: {same_as: web_force}}
  authority: specification
  source: {specification: Section J10.2}
  because: A web yields under tension and compression alike.

- id: compression-cripples-the-web
  then: {web_crippling_force: {same_as: web_compression}}
  authority: specification
  source: {specification: Section J10.3}
  because: Crippling is a limit state for compression.

- id: work-out-web-yielding
  when: {web_check: given}
  run: web_yielding
  title: Web local yielding
  authority: specification
  source: {specification: Section J10.2}
  because: The force spreads through the flange to the toe of the fillet. No stiffener is counted.

- id: work-out-web-crippling
  when: [{web_check: elliptical}, {web_check: uniform, edge_compression: true}]
  run: web_crippling
  title: Web local crippling
  authority: specification
  source: {specification: Section J10.3}
  because: Crippling applies only where some of the force is compression. No stiffener is counted.

- id: check-web
  for: {limit: [yielding, crippling]}
  when: {web_check: uniform}
  run: web_demand
  role: strength
  title: Web local $limit
  authority: specification
  source: {specification: Sections J10.2 and J10.3}
  because: The web must carry the equivalent normal force.

- id: check-web-in-tension
  when: {web_check: elliptical, across: {above: 0}}
  run: web_tension
  role: strength
  title: Web local yielding in tension
  authority: inference
  source: {specification: Section J10.2}
  because: The elliptical model follows only the compression into the web, and a net tension loads the other end more.

- id: find-web-limit
  when: {web_check: elliptical}
  run: web_limit
  title: Compression that the web allows
  authority: recommendation
  source: {callele: Design Example 2}
  because: The lower of the two limit states governs.

- id: elliptical-bearing
  when: &bearing {compression_resultant: {above: web_limit}}
  run: elliptical_bearing
  title: Moment strength with a bearing block
  authority: recommendation
  source: {callele: Eq. 21 to 25}
  because: >-
    The web cannot carry the model's compression, so a bearing block that it can carry takes its place. That never
    gives more than the strength with no bearing.

- id: boundary-strength-with-bearing
  when: *bearing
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

- id: check-boundary-moment
  when: {weld.method: elliptical, has_moment: true}
  run: boundary_moment
  role: strength
  title: Moment on the welded boundary
  authority: recommendation
  source: {callele: Design Example 2}
  because: The shear and axial force are held at their given values.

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

- id: locate-compression-block
  when: {web_check: elliptical}
  run: compression_block_position
  authority: inference
  source: {callele: Design Example 2}
  because: The model's compression acts near one end of the plate, and the end distance is to its middle.

- id: compression-block-near-support-end
  when:
    - {web_yields_near_end: false, block_end_distance: {is: given, at_most: support.d}}
    - {web_cripples_near_end: false, block_end_distance: {is: given, below: support.half_depth}}
  finding:
    severity: judgment
    title: The compression may act near the end of the support
    says: >-
      The web was checked for a force {support.end_distance} from the member's end. If the moment presses on that end
      of the plate, the compression is {block_end_distance} from it, where the web is weaker.
    request: Confirm which end of the plate is in compression, and check the web for its distance.
  authority: inference
  source: {specification: Sections J10.2 and J10.3}
  because: The near-end forms go by where the force acts.

- id: support-overstressed
  when:
    - &yields {web_yielding_ratio: fails}
    - &cripples {web_crippling_ratio: fails}
    - &pulled {web_tension_ratio: fails}
    - &limited {boundary_ratio: fails, plain_ratio: passes, elliptical_moment_bearing: {is: given, below: elliptical_moment}}
  finding:
    severity: fails
    title: The web of the support is overstressed
    says:
      - {when: *yields, text: "Web local yielding allows {web_yielding} against {web_force}, a ratio of {web_yielding_ratio}."}
      - {when: *cripples, text: "Web local crippling allows {web_crippling} against {web_compression}, a ratio of {web_crippling_ratio}."}
      - {when: *pulled, text: "Web local yielding under {web_force} of tension has a ratio of {web_tension_ratio}."}
      - {when: *limited, text: "The web limits the moment to {elliptical_moment_bearing}, against {moment_magnitude}."}
      - No stiffener or doubler was counted.
    request: Lengthen the plate or reinforce the web, or show the reinforcement that is there.
  authority: specification
  source: {specification: Sections J10.2 and J10.3}
  grounds_when:
    - when: {boundary_ratio: fails, web_tension_ratio: absent, web_yielding_ratio: absent}
      authority: recommendation
      source: {callele: Design Example 2, specification: Sections J10.2 and J10.3}
  because: The force that the weld delivers to a flange must pass into the web.
