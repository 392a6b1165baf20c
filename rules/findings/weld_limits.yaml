# The least and greatest size that a weld may have.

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

- id: weld-above-edge-maximum
  when: {edge_size_ratio: fails}
  finding:
    severity: fails
    title: The weld is too large for the edge that it runs along
    says:
      - The weld is {weld.size}, and the {edge_thickness} edge allows {edge_maximum}.
      - when: {some_size_works: true, smallest_size: {at_most: edge_maximum}}
        text: A {smallest_size} weld is enough for strength.
      - when: {some_size_works: true, smallest_size: {above: edge_maximum}}
        text: The joint needs {smallest_size} at this length.
      - {when: {built_out: true}, text: Building the weld out is permitted only on an edge of 1/4 in. (6 mm) or more.}
    request:
      - when: {edge_thickness: {at_least: least_built_out_edge}}
        text: Use a smaller or longer weld, or show it on the drawings as built out to its full throat.
      - when: {edge_thickness: {below: least_built_out_edge}}
        text: Use a smaller and longer weld, or a thicker part.
  authority: specification
  source: {specification: Section J2.2b}
  because: The corner can melt away, leaving a weld that looks full size and lacks its throat.
