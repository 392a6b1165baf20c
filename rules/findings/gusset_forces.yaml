# What statics shows of the forces that the calc puts on a gusset's edges.

- id: interface-forces-unbalanced
  when: {balance_gap: {is: given, at_least: failing_ratio}}
  finding:
    severity: unconservative
    title: The forces on the gusset do not balance the brace
    says:
      - The stated forces do not balance, whichever signs they are given.
      - Horizontally, {left_horizontal} are left over.
      - Vertically, {left_vertical} are left over.
      - A moment of {left_moment} is left over.
      - >-
        A set that balances puts a shear of {edge_shear}, an axial force of {edge_axial} and a moment of {edge_moment}
        on this weld, which was checked for both sets.
    request: Rework the forces on the gusset's edges so that they balance, and check each edge for them.
  authority: manual
  source: {manual: Part 13}
  because: A designer may choose any forces that balance. Those that do not show nothing about the joint's strength.

- id: interface-forces-differ
  when: {method_gap: {is: given, at_least: failing_ratio}}
  finding:
    severity: judgment
    title: The forces on this edge hold only if the other edge takes the rest
    says:
      - >-
        This review's distribution ({frame.distribution}) gives this weld a shear of {edge_shear}, an axial force of {edge_axial} and a
        moment of {edge_moment}. It was checked for the stated forces, which differ.
      - >-
        They balance if the gusset's other edge carries a shear of {other_edge_shear}, an axial force of
        {other_edge_axial} and a moment of {other_edge_moment}.
      - when: {other_axis_gap: passes}
        text: The stated shear and axial force are those for a brace at {frame.angle} to the column, not to the beam.
    request:
      - {when: {other_axis_gap: passes}, text: Confirm which axis the brace's angle is measured from.}
      - Give the forces on the other edge, and show that it and the frame carry them.
  authority: manual
  source: {manual: Part 13}
  because: Any forces that balance are allowed, but one edge by itself cannot show that they do.

- id: frame-takes-a-couple
  when: {balance_gap: {is: given, below: failing_ratio}, couple_gap: {is: given, at_least: failing_ratio}}
  finding:
    severity: judgment
    title: The forces on the gusset leave a couple on the frame
    cause: frame-couple
    says: They balance the brace, and leave a moment of {left_on_beam} on the beam and {left_on_column} on the column.
    request: Show that the beam, the column and the connection between them are designed for these moments.
  authority: manual
  source: {manual: Part 13}
  because: A frame that is analyzed as pinned at its work points has no such moments in its members.

- id: special-case-loads-the-frame
  when: {brace_vertical: {is: given, above: 0}, couple_gap: absent}
  finding:
    severity: note
    title: This way of sharing the brace force loads the frame
    cause: frame-couple
    says:
      - when: {frame.distribution: corner_work_point}
        text: The beam takes a moment of {beam_couple}.
      - when: {frame.distribution: corner_work_point, column_couple: {above: 0}}
        text: The column takes {column_couple}.
      - when: {frame.distribution: beam_only}
        text: The beam's connection to the column takes the whole vertical force of {brace_vertical}.
      - when: {frame.distribution: beam_only, column_couple: {above: 0}}
        text: At the column's face, that force has a moment of {column_couple} about the work point.
  authority: manual
  source: {manual: Part 13}
  because: Each special case spares the gusset's edges at some cost to the members.
