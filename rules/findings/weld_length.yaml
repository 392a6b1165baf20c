# Limits on a weld's length, and what a short or a long one counts for.

- id: weld-shorter-than-four-sizes
  when: {length_in_sizes: {is: given, below: shortest_length_in_sizes}}
  finding:
    severity: note
    title: The weld is short for its size
    cause: weld-size
    says: The {weld.size} weld is {piece_length} long, so it counts as {largest_useful_size}.
  authority: specification
  source: {specification: Section J2.2b}
  because: A fillet shorter than four times its size counts as a quarter of its length.

- id: long-weld-reduced
  when: {joint: end_loaded, run_in_sizes: {is: given, above: long_weld_in_sizes}}
  finding:
    severity: note
    title: The weld is reduced for its length
    cause: weld-size
    says: The weld's length is {run_in_sizes} times its size, so its strength is multiplied by {beta}.
  authority: specification
  source: {specification: Section J2.2b}
  because: The ends of a long end-loaded weld take more than their share of the force.

- id: group-may-be-end-loaded
  when:
    - type: lapped_plate
      resultant: {above: 0}
      longest_line_along: {is: given, above: longest_full_line}
      weld.size: given
      load.eccentricity: absent
    - type: double_angle
      load_pattern: axial
      longest_line_along: {is: given, above: longest_full_line}
      weld.size: given
  finding:
    severity: judgment
    title: A long line of the weld group may be end-loaded
    says: >-
      A line of {longest_line_along} runs along the load. That is over 100 times the {weld.size} size, and it was
      counted in full.
    request: If the force enters it from one end, as in a brace or a splice, reduce it for its length.
  authority: specification
  source: {specification: Section J2.2b}
  because: The ends of a long end-loaded weld take more than their share. The type lapped_member allows for that.

- id: segments-run-across-member
  when: {segments_along_x: {is: given, above: segments_along_y}}
  finding:
    severity: judgment
    title: Confirm which way the segments run
    says: The member's force was taken along y, and most of the weld runs along x, where it was credited as transverse.
    request: If these are the side welds, list them along y.
  authority: inference
  because: A fillet is half as strong again across its axis, so a group that is turned by mistake is overrated.

- id: group-has-short-line
  when:
    - {group: [parallel, C, L, box, segments], shortest_line: {below: shortest_full_line}, D_short: absent}
    - {group: standing, weld.segments: given, shortest_line: {below: shortest_full_line}, D_short: absent}
  finding:
    severity: judgment
    title: A line of the weld group is short for its size
    says: The shortest line is {shortest_line} long, under four times the {weld.size} size, and was counted in full.
    request: Lengthen it, or leave it out of the group as an end return.
  authority: specification
  source: {specification: Section J2.2b}
  because: A separate fillet this short counts for less. One that turns a corner from a longer weld may not.

- id: intermittent-weld-too-short
  when:
    - {weld.kind: fillet, weld.intermittent_length: {below: shortest_intermittent}}
    - {weld.kind: fillet, weld.intermittent_length: {below: shortest_full_line}}
  finding:
    severity: fails
    title: The pieces of the intermittent weld are too short
    says:
      - Each piece is {weld.intermittent_length} long.
      - It must be at least {shortest_intermittent_named}, and at least four times the weld's size.
    request: Lengthen the pieces, and resubmit.
  authority: specification
  source: {specification: Section J2.2b}
  because: Each piece must be at least four times the weld's size, and at least 1 1/2 in. (38 mm).

- id: intermittent-weld-in-bending
  when:
    has_moment: true
    stitched_bending_share: {is: given, below: 1}
    weld_ratio: {below: failing_ratio, above: stitched_bending_share}
  finding:
    severity: judgment
    title: The pieces of the intermittent weld may not carry the moment
    says: >-
      The pieces were spread over the whole {weld.length}, for a ratio of {weld_ratio}. At their {weld.pitch}
      pitch they have only {stitched_bending_share} of that strength in bending.
    request: Give the length from the start of the first piece to the end of the last, or check the pieces as they lie.
  authority: inference
  because: Pieces that stop short of the ends have a shorter lever arm than a continuous weld.
