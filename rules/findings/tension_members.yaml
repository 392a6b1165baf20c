# A lapped bar, an angle or a slotted HSS in tension, where its width or shape is given.

- id: member-overstressed
  when: {tension_ratio: fails}
  finding:
    severity: fails
    title: The member is overstressed in tension
    says:
      - It can carry {tension_strength}, and the force is {load.axial}, a ratio of {tension_ratio}.
      - Yielding allows {tension_yielding}, and rupture {tension_rupture} with a shear lag factor of {U}.
      - {when: {slot_in_tension: true}, text: No reinforcement of the slots was counted.}
    request:
      - when: {tension_yielding: {at_least: load.axial}}
        text: Lengthen the welds or enlarge the member, and resubmit.
      - {when: {tension_yielding: {below: load.axial}}, text: "Enlarge the member, and resubmit."}
  authority: specification
  source: {specification: Section J4.1 and Table D3.1}
  because: Short welds leave part of the section out of action, so the member can govern before its welds do.

- id: longitudinal-welds-too-short
  when: {shear_lag: given, U: absent}
  finding:
    severity: fails
    title: The welds are too short for the member
    says:
      - >-
        The side welds are {side_weld_length} long on a member {member_width} wide, for which {edition} gives no
        shear lag factor.
      - {when: {slot_in_tension: true}, text: "The welds are {block_length} long, and no shear lag factor goes so low."}
    request: Lengthen the welds, and resubmit.
  authority: specification
  source: {specification: Table D3.1}
  because: The force cannot spread from welds this short into the whole section.

- id: member-not-welded-on-both-edges
  when:
    - member: given
      load.axial: {above: 0}
      group: [line, segments]
      welded_edges: {is: given, below: 2}
      end_weld_share: {below: whole_interface}
    - {member: angle, load.axial: {above: 0}, group: segments, welded_edges: {is: given, below: 2}}
  finding:
    severity: judgment
    title: The member is not welded along both of its edges
    says:
      - when: {welded_edges: {above: 0}}
        text: Its force was taken through its one side weld, with no moment from the offset between them.
      - {when: {welded_edges: {at_most: 0}}, text: "It has no side weld, so its strength in tension was not checked."}
    request: Show the member's shear lag, and the eccentricity of its force from the weld.
  authority: inference
  source: {specification: Table D3.1}
  because: The shear lag factors for side welds are for a member that is welded along both edges.

- id: slotted-hss-welds-are-short
  when: {shear_lag: slotted, slotted_lag_by_wall: false, U: given}
  finding:
    severity: judgment
    title: The welds are shorter than the slotted HSS is deep
    says: >-
      They are {block_length} long on a depth of {hss_depth}, for which {edition} gives no shear lag factor. The {U} of
      AISC 360-22 was used.
    request: Lengthen the welds, or justify the factor that is relied on.
  authority: specification
  source: {specification: Table D3.1}
  because: The earlier editions give their factors only for welds at least as long as the HSS is deep.
