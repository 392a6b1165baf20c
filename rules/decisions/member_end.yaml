# A weld group that stands on its support: a post, a strut, a stiffened seat or a lug.

- id: assume-circle
  when: {type.joint: member_end, weld.diameter: given}
  assume: {weld.shape: circle}
  title: The weld is a full circle
  overrides: [assume-outline]
  added_later: true
  authority: inference
  because: A diameter is given.

- id: assume-outline
  when: {type.joint: member_end, element.family: [W, HSS_rect, HSS_round], weld.segments: not_given}
  assume: {weld.shape: outline}
  title: The member is welded all round
  added_later: true
  authority: inference
  because: No other group is described.

- id: assume-elastic-method
  when: {joint: member_end, type.joint: member_end}
  assume: {weld.method: elastic}
  title: The weld is analyzed by the elastic method
  added_later: true
  authority: manual
  source: {manual: Part 8}
  because: It is the one method that takes any group under any load.

- id: assume-no-bearing
  when: {joint: member_end}
  assume: {fit_to_bear: false}
  title: The weld carries the compression too
  authority: inference
  because: Bearing is credited only where the end is said to be fitted to bear.

- id: outline-needs-a-shape
  when: {joint: member_end, weld.shape: outline, weld.segments: not_given, element.shape: not_given}
  ask: element.shape
  authority: inference
  because: The shape gives the lines of weld.

- id: w-shape-is-welded-whole
  when: {joint: member_end, weld.segments: not_given, weld.shape: outline, element.family: W}
  then: {whole_w_shape: true}
  authority: inference
  because: Its walls differ in thickness, so the force per inch of weld would overstate that in its web.

- id: group-method-decides
  for: {method: [elastic, elastic_directional]}
  when: {joint: member_end, weld.kind: fillet, weld.method: $method}
  then: {D_plain: {same_as: D_group_$method}}
  overrides: [chosen-method-decides]
  added_later: true
  authority: manual
  source: {manual: Part 8}
  because: The worst point of the group sets the size of all of it.

- id: group-pjp-throat-decides
  when: {joint: member_end, weld.kind: pjp}
  then: {D_plain: {same_as: D_group_pjp}}
  overrides: [pjp-throat-decides]
  added_later: true
  authority: specification
  source: {specification: Table J2.5}
  because: A PJP weld is sized by its effective throat.

- id: member-end-is-checked-directly
  for: part
  when: {joint: member_end}
  then: {base_metal_$part: direct}
  overrides: [one-face-takes-eq-9-2, two-faces-take-eq-9-3]
  yields_to: [support-runs-on]
  added_later: true
  authority: inference
  source: {specification: Section J4, fortney-muir-thornton: "Part 1, Recommendations"}
  because: The elastic method gives the force at every point of the weld, so the metal beside it is checked for that.

- id: member-wall-has-its-own-faces
  when: {joint: member_end}
  then: {own_faces_element: {same_as: wall_faces}}
  added_later: true
  authority: inference
  because: A flange, a web or a stiffener has a weld on each face, and the wall of an HSS has one.
