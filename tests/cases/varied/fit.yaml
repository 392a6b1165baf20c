# Welds that cannot fit their parts, and facts that the input leaves to be found both ways.
segments-that-lie-on-one-another:
  joint: lap
  given: {weld: {length: null, spacing: null, segments: [[0, 0, 0, 6], [4, 0, 4, 6], [0, 6, 0, 2]]}}
  vary: {type: [lapped_plate, lapped_member]}
  findings: [stated-fact-contradicted]
block-shear-between-segments:  # 0.75 × 0.5 × (0.6 × 50 × 24 + 65 × 4)
  joint: lap
  given: {type: lapped_member, weld: {length: null, spacing: null, segments: [[0, 0, 0, 12], [4, 0, 4, 12]]}, loads: [{axial: 50}]}
  vary: {support: [{thickness: 1/2, grade: A572-50}, {thickness: 1/2, part: web, grade: A572-50}]}
  values: {block_shear: 367.5}
a-shear-lacks-the-eccentricity-of-another:  # 120 of 133.6 kips passes only through the centroid
  joint: lap
  vary:
    loads: [[{shear: 10, eccentricity: 9}, {shear: 120}], [{shear: 10, eccentricity: 9}, {shear: -120}]]
  questions: [loads.eccentricity]
one-tab-alone-overloads-the-web:  # 0.75 × 0.6 × 65 × 0.235 × 18 = 123.7 kips
  joint: edge
  given:
    type: single_plate
    support: {shape: W12x19, part: web, grade: A992, opposite: {size: 5/16}}
    weld: {size: 5/16, length: 9}
    loads: [{shear: 125}]
  questions: [support.opposite.shear]
a-wider-plate-is-welded-along-the-flange:  # a 0.38 in. edge
  joint: lap
  given:
    element: {thickness: 3/4, width: 10, grade: A572-50}
    support: {shape: W12x26, part: flange, grade: A992, thickness: null}
    weld.size: 1/2
  findings: [weld-above-edge-maximum]
