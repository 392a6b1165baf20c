# End returns, laps, filler metal, one-sided welds, and details that cannot be built as described.

- id: end-return-short
  when: {weld.end_return: {below: shortest_return}}
  finding:
    severity: note
    title: The end return is short
    says: The return is {weld.end_return} long, under twice the {weld.size} size. Returns are not counted for strength.
  authority: recommendation
  source: {lecture: Weld terminations}
  because: A return is customarily at least twice the weld's size.

- id: return-stiffens-outstanding-leg
  when: {outstanding_legs: true, weld.end_return: {above: longest_flexible_return}}
  finding:
    severity: judgment
    title: The return keeps the outstanding leg from bending
    says: The return is {weld.end_return} long, over four times the {weld.size} size.
    request: Shorten the return, or show how the connection takes the beam's end rotation.
  authority: recommendation
  source: {specification: "Section J2.2b, User Note"}
  because: The outstanding legs must bend for the beam's end to turn.

- id: outstanding-legs-in-tension
  when:
    outstanding_legs: true
    load.axial: {is: given, above: 0}
    load_pattern: [axial, shear_axial, axial_bending, shear_axial_bending]
  finding:
    severity: judgment
    title: The outstanding legs are pulled off their welds
    says: The tension of {load.axial} was taken as a plain force across the welds, with no bending of the legs.
    request: Show the moment that the legs put on their welds as they bend.
  authority: inference
  source: {fortney-muir-thornton: "Part 3, Tension"}
  because: Each leg has one fillet at its toe, and opens that weld's root as it bends.

- id: lap-may-be-short
  when: {lap_ratio: {is: given, at_least: failing_ratio}}
  finding:
    severity: judgment
    title: The lap may be too short
    says: The welds show a lap of {lap_length}, and a thinner part of {thinner_part} needs {least_lap}.
    request: Confirm the length of the lap, or lengthen it.
  authority: specification
  source: {specification: Section J2.2b}
  because: >-
    A lap is at least five times the thinner part and 1 in. (25 mm), so that the joint does not turn as it is
    pulled.

- id: lap-needs-second-weld
  when:
    - {type: lapped_plate, group: [line, segments], lap_length: {is: given, at_most: 0}, rotation_restrained: false}
    - {type: lapped_member, group: segments, lap_length: {is: given, at_most: 0}, rotation_restrained: false}
  finding:
    severity: judgment
    title: A lap in axial load has one transverse weld
    says: The axial force of {load.axial} crosses one line of weld, and nothing is said to hold the lap closed.
    request: Weld the end of the other lapped part too, or show what keeps the joint from opening.
  authority: specification
  source: {specification: Section J2.2b}
  because: With one transverse fillet the lap can open, and bend the weld about its root.

- id: filler-metal-stronger-than-permitted
  when: {FEXX: {above: strongest_filler_permitted}, strongest_filler_permitted: given}
  finding:
    severity: judgment
    title: The filler metal is stronger than the Specification permits for this steel
    says: >-
      The weld was checked at the {FEXX} of its {weld.electrode} filler metal, and this steel permits
      {strongest_filler_permitted}.
    request: Confirm the electrode, and count on no more than the permitted strength.
  authority: specification
  source: {specification: Table J2.5}
  because: Filler metal may be at most one strength level above the matching one.

- id: filler-metal-weaker-than-base
  cases:
    thick: {weld.kind: cjp, weld.electrode: E60, thinner_part: {is: given, above: thickest_a36_for_e60}}
  when:
    - {strongest_matched: {below: element.Fu}, support_in_review: false}
    - {strongest_matched: {below: [element.Fu, support.Fu]}}
    - thick
  finding:
    severity: note
    severity_when:
      - {when: {weld.kind: cjp}, is: judgment}
    title: The filler metal is weaker than the base metal
    says:
      - The {weld.electrode} filler metal gives {FEXX}, against {element.Fu} for the element.
      - {when: thick, text: "It does not match any steel over {thickest_a36_for_e60} thick."}
      - {when: {weld.kind: cjp}, text: A CJP weld was taken to be as strong as the base metal.}
    request:
      - {when: {weld.kind: cjp}, text: Confirm that the filler metal is listed as matching for this steel.}
  authority: specification
  source: {specification: Table J2.5}
  because: >-
    Weaker filler metal is permitted for fillet and PJP welds, and their strength allows for it. A CJP weld in
    tension or shear needs matching filler metal.

- id: single-sided-weld-in-tension
  when:
    - joint: plate_edge
      weld.kind: [fillet, pjp]
      weld.sides: 1
      load_pattern: {not: shear}
      edge_tension: true
      rotation_restrained: false
    - {is_one_line: true, weld.kind: [fillet, pjp], across: {above: 0}, rotation_restrained: false}
    - {is_one_line: true, weld.kind: [fillet, pjp], has_moment: true, rotation_restrained: false}
  finding:
    severity: judgment
    title: A one-sided weld carries transverse tension
    says: The {weld.kind} weld is on one face only, and carries {load_pattern}.
    request: Weld both faces, or show what restrains the plate against turning about the weld.
  authority: recommendation
  source: {fortney-muir-thornton: "Part 3, Tension"}
  because: The plate can turn about the weld and open its root, by an amount that no check here allows for.

- id: pjp-throat-exceeds-plate
  when: {throats_over_thickness: {is: given, at_least: failing_ratio}}
  finding:
    severity: judgment
    title: The PJP weld is deeper than the plate allows
    says:
      - {when: {weld.sides: 1}, text: "An effective throat of {weld.size} was counted in a {element.thickness} plate."}
      - when: {weld.sides: 2}
        text: An effective throat of {weld.size} was counted on each face of a {element.thickness} plate.
    request: Confirm the throat and the number of welded faces, and show any reinforcing fillets.
  authority: inference
  source: {specification: Section J2.1a}
  because: Without reinforcing fillets, the throats together cannot be more than the plate's thickness.

- id: hss-wall-has-one-face
  when: {joint: plate_edge, element.family: [HSS_rect, HSS_round], weld.kind: [fillet, pjp], weld.sides: 2}
  finding:
    severity: judgment
    title: The wall of an HSS can be welded from outside only
    says: The joint was checked as one wall with a weld on each face, which overrates the weld against that wall.
    request: Give one side, with the length of weld that is effective.
  authority: inference
  because: The size that develops a wall doubles when it has one weld.

- id: no-eccentricity-given
  when:
    type.eccentric: true
    load_pattern: [shear, shear_axial]
    has_load: true
    load.eccentricity: not_given
    stated.moment: absent
  finding:
    severity: note
    title: No eccentricity is given
    says: The shear of {load.shear} was taken through the weld's centroid. On a {type} it usually acts at a distance.
  authority: inference
  source: {fortney-muir-thornton: "Part 1, Not Readily Known"}
  because: A moment that is left out is taken as zero, and it often decides the size of such a weld.
