# What the calc under review did about developing the plate. These rules run once for the whole connection.

- id: five-eighths-outside-single-plate
  when:
    - {calc.capacity_rule: five_eighths, type: {not: single_plate}}
    - {calc.capacity_rule: five_eighths, capacity_weld: [yield, expected]}
  finding:
    severity: unconservative
    severity_when:
      - {when: {D_calc_capacity: {at_least: D_develop}, calc_capacity_size: {above: smallest_size}}, is: conservative}
      - {when: [{D_calc_capacity: {at_least: D_develop}}, {weld.kind: cjp}], is: note}
    title: The 5/8 t rule is used outside its range
    cause: capacity
    says:
      - {when: {type: {not: single_plate}}, text: "The calc sizes the weld of this {type} by the 5/8 t rule."}
      - {when: {type: single_plate}, text: The calc uses the 5/8 t rule on a plate or weld that it does not cover.}
      - That gives {D_calc_capacity}, and developing the plate takes {D_develop}.
    request: Do not use the 5/8 t rule on this connection.
  authority: recommendation
  source: {fortney-muir-thornton: "Part 3, Single-Plate Shear Connections"}
  because: >-
    The rule relies on the limited rotation of a simple beam end, and on a plate of up to Grade 50. On Grade 50 it
    is less than the 0.675 t that develops the plate.

- id: capacity-weld-unneeded
  when: {calc.capacity_rule: {not: none}, capacity_weld: none, sized_for_rotation: absent}
  finding:
    severity: conservative
    severity_when:
      - {when: {calc_capacity_size: {at_most: smallest_size}}, is: note}
    title: The weld is sized to develop the plate without need
    cause: capacity
    says:
      - The calc sizes the weld by {calc.capacity_rule}, which nothing here calls for.
      - when: {calc_capacity_size: {above: smallest_size}}
        text: That asks for a {calc_capacity_size} weld, where {smallest_size} is enough for strength.
      - when: {calc_capacity_size: {at_most: smallest_size}}
        text: It costs nothing here, since the load needs {smallest_size}.
    request:
      - when: {calc_capacity_size: {above: smallest_size}}
        text: Size the weld for its load, or say what calls for a capacity weld.
  authority: recommendation
  source: {fortney-muir-thornton: Part 3}
  because: A weld need generally carry only the forces from the analysis.

- id: capacity-rule-falls-short
  when:
    - {calc.capacity_rule: [none, elastic], capacity_weld: yield}
    - {calc.capacity_rule: none, capacity_weld: elastic}
    - {calc.capacity_rule: [none, elastic, yield], capacity_weld: expected, weak_axis_method: false}
  finding:
    severity: unconservative
    severity_when:
      - {when: {seismic_rule_binds: false}, is: judgment}
    title: The calc does not size the weld for the strength that it must develop
    cause: capacity
    says:
      - The calc uses {calc.capacity_rule}, and the weld must be {D_develop}.
      - "{why:capacity_weld}"
      - {when: {develop_ratio: passes}, text: "The {weld.size} weld is large enough all the same."}
    request: Add the check of the weld against the plate's strength.
  authority: recommendation
  source: {fortney-muir-thornton: Part 3}
  grounds_when:
    - {when: {seismic_rule_binds: false}, authority: inference, source: {seismic-provisions: Section F2.6c.4}}
    - {when: {capacity_weld: expected}, authority: specification, source: {seismic-provisions: Section F2.6c.4}}
  because: A capacity weld is set by the plate, and can be larger than its load alone would need.
