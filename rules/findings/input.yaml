# Where the input contradicts itself, may have been misread, or cannot yet be relied on.

- id: scanned-values-need-confirming
  when: {scan_confirmed: false}
  ask: scanned.confirmed
  authority: inference
  because: What a machine read from a PDF cannot by itself support an acceptance.

- id: calc-arithmetic-differs
  when: {calc_differences: given}
  finding:
    severity: judgment
    title: A figure in the calc does not follow from its own working
    says:
      - "{calc_differences}"
    request: Correct the figure, and all that is worked from it.
  authority: inference
  because: A wrong figure passes into every result that uses it.

- id: every-load-is-zero
  when: {has_load: false, load_cases: given}
  ask: loads
  authority: inference
  because: A weld that is checked for no load has not been checked.

- id: stated-fact-contradicted
  cases:
    pattern: {stated.load_pattern: {differs_from: pattern_of_all_cases}}
    whitmore: {stated.whitmore_engages_interface: {differs_from: whitmore_engages_interface}}
    distortion: {stated.distortion: {differs_from: distortion}}
    capacity: {stated.capacity_weld: {differs_from: capacity_by_purpose}}
    spacing: {weld.spacing: {is: given, above: widest_spacing}, widest_spacing: given}
    direction: {stated.direction: across, weld.length: {is: given, above: longest_across}}
    edge: {weld.length: {is: given, above: longest_edge}, longest_edge: given}
    past_end: {weld_past_end: {is: given, above: detailing_slack}}
    doubled: {doubled_length: {is: given, above: same_line}}
    past_corner: {weld_past_corner: {is: given, above: detailing_slack}}
    off_face: {least_extent: {is: given, above: longest_across}, longest_across: given}
    off_member: {greatest_extent: {is: given, above: widest_group}, widest_group: given}
    off_hss: {type: slotted_hss, weld.spacing: {is: given, above: widest_group}, widest_group: given}
  when:
    [off_hss, pattern, whitmore, distortion, capacity, spacing, direction, edge, past_end, doubled, past_corner, off_face, off_member]
  finding:
    severity: judgment
    title: A stated fact disagrees with the loads, geometry or type
    says:
      - when: pattern
        text: The load is stated as {stated.load_pattern}, but the weld carries {pattern_of_all_cases}.
      - when: whitmore
        text: >-
          It is stated that the Whitmore spread {stated.whitmore_engages_interface}, but the geometry gives an
          engaged share of {whitmore_engaged}.
      - {when: distortion, text: "It is stated that the interface does not distort, but that of a {type} always does."}
      - {when: capacity, text: "It is stated that this is not a capacity weld, but an SCBF gusset weld must be one."}
      - {when: [pattern, whitmore, distortion, capacity], text: "The review follows the loads, geometry and type."}
      - when: spacing
        text: The welds are stated to be {weld.spacing} apart, on a member that is {member_width} wide.
      - when: direction
        text: >-
          The plate is stated to run across the member, but its weld is {weld.length} long and that face is
          {support.face_width} wide.
      - when: edge
        text: >-
          The weld is {weld.length} long, and the element is {edge_width} across. The length is that of one line, and
          the element was checked on all of it.
      - when: past_end
        text: >-
          The middle of the weld is {support.end_distance} from the support's end, which puts {weld_past_end} of it
          beyond that end.
      - when: past_corner
        text: The middle of the weld is {own_edge_centroid} from the gusset's corner, which puts {weld_past_corner} of it beyond.
      - when: off_face
        text: The group is at least {least_extent} across, on a face that is {support.face_width} wide. All of it was counted.
      - {when: off_member, text: "The group is {greatest_extent} across, on a member that is {element.wide} wide."}
      - {when: off_hss, text: "The welds are stated to be {weld.spacing} apart, on an HSS that is {element.wide} deep."}
      - when: doubled
        text: The segments lie on one another for {doubled_length}, which was counted twice.
    request: Confirm which is right.
  authority: inference
  because: One of the two is a mistake, and the result can turn on it.

- id: flat-bar-is-not-wholly-engaged
  when:
    flat_bar: true
    whitmore_engaged: {is: given, below: whole_interface}
    load_pattern: [axial, shear_axial]
    ductility: do_not_apply
    joint: plate_edge
    type: {not: end_plate}
    directly_welded: true
    capacity_by_purpose: false
    weld_develops_plate: false
    weld.kind: {not: cjp}
  finding:
    severity: judgment
    title: A plate that is stated to be a flat bar is not wholly engaged
    says:
      - >-
        No factor was applied, since the plate is stated to be a flat bar, but the geometry gives an engaged share
        of {whitmore_engaged}.
      - On the engaged length alone the weld needs {D_required_effective_length}, against {D_plain}.
    request: Confirm that the plate is about as wide as its member, or else apply the factor.
  authority: inference
  source: {fortney-muir-thornton: "Part 2, Recommendations"}
  because: A flat bar is exempt because its force reaches the whole weld, and this geometry says that it does not.

- id: end-loaded-member-has-side-load
  when:
    joint: end_loaded
    load_pattern: [axial, shear_axial, axial_bending, shear_axial_bending]
    side_load_is_expected: absent
  finding:
    severity: judgment
    title: An end-loaded member has a force across its welds
    says: The shear of {load.shear} was taken across the welds, where a fillet is stronger.
    request: Confirm its direction. The member's own force belongs under axial.
  authority: inference
  because: For a lapped member or slotted HSS, the axial force runs along the welds and the shear across them.

- id: end-loaded-c-group
  when: {joint: end_loaded, group: [C, L]}
  finding:
    severity: judgment
    title: Confirm which welds run along the member
    says: The group was read with one line of {weld.length} along the force, and its legs of {weld.leg} across it.
    request: If there are two side welds and one across the end, describe them as parallel lines with an end weld.
  authority: inference
  because: A weld's length always runs along an end-loaded member, and the two readings differ in strength.
