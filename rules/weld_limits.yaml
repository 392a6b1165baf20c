# The least and greatest size that a weld may have.

- id: element-is-thinner
  when: [{support_in_review: false}, {element.thickness: {at_most: support.thickness}}]
  then: {thinner_part: {same_as: element.thickness}}
  overrides: [support-is-thinner]
  authority: specification
  source: {specification: Table J2.4}
  because: The minimum size goes by the thinner part, or by the element where no support is described.

- id: support-is-thinner
  when: {element.thickness: {above: support.thickness}}
  then: {thinner_part: {same_as: support.thickness}}
  authority: specification
  source: {specification: Table J2.4}
  because: The minimum size goes by the thinner part.

- id: look-up-minimum-fillet
  when: {weld.kind: fillet}
  run: minimum_size
  title: Minimum size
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

- id: weld-below-minimum-size
  when: {minimum_size_ratio: fails}
  finding:
    severity: fails
    title: The weld is below the minimum size
    says:
      - The weld is {weld.size}, and a thinner part of {thinner_part} needs at least {minimum_size}.
      - {when: {some_size_works: true}, text: "The smallest standard size that works is {smallest_size}."}
    request: Enlarge the weld, and resubmit.
  authority: specification
  source: {specification: Tables J2.3 and J2.4}
  because: A small weld on thick steel cools too fast and can crack, whatever its load.

- id: check-edge-maximum
  when:
    - {weld.kind: fillet, type: [lapped_member, double_angle, lapped_plate], built_out: false}
    - {weld.kind: fillet, type: [lapped_member, double_angle, lapped_plate], element.thickness: {below: least_built_out_edge}}
  run: edge_size_limit
  role: limit
  title: Maximum size along an edge
  authority: specification
  source: {specification: Section J2.2b}
  because: The limit is for the edge of a lapped part, whose corner can melt away.

- id: weld-above-edge-maximum
  when: {edge_size_ratio: fails}
  finding:
    severity: fails
    title: The weld is too large for the edge that it runs along
    says:
      - The weld is {weld.size}, and the {element.thickness} edge allows {edge_maximum}.
      - {when: {some_size_works: true, smallest_size: {at_most: edge_maximum}}, text: "A {smallest_size} weld is enough for strength."}
      - {when: {some_size_works: true, smallest_size: {above: edge_maximum}}, text: "The joint needs {smallest_size} at this length."}
      - {when: {built_out: true}, text: "Building the weld out is permitted only on an edge of 1/4 in. (6 mm) or more."}
    request:
      - when: {element.thickness: {at_least: least_built_out_edge}}
        text: Use a smaller or longer weld, or show it on the drawings as built out to its full throat.
      - {when: {element.thickness: {below: least_built_out_edge}}, text: "Use a smaller and longer weld, or a thicker part."}
  authority: specification
  source: {specification: Section J2.2b}
  because: The corner can melt away, leaving a weld that looks full size and lacks its throat.
