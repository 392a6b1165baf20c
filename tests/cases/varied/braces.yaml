# A brace, and the gusset that it loads.
unbalanced-forces-give-way:  # Design Guide 29, Example 5.1
  joint: corner
  given: {weld.size: 5/16, loads: [{brace: 840, shear: 300, other_edge: {shear: 300}}]}
  verdict: revise
  values: {D_required: 6.2}
the-slotted-walls-decide:  # rupture at 306 or 348 kips
  joint: oblong_brace
  given: {element.slotted_face: null, loads: [{axial: 330}]}
  questions: [element.slotted_face]
wide-walls-are-slotted:  # 1 − (64 + 64) / 48 / 10, and 0.9 × 50 × 0.75 × (4 + 11.55)
  joint: oblong_brace
  given: {element.slotted_face: wide}
  values: {U: 0.733, whitmore_yielding: 525}
welds-cannot-be-further-apart-than-the-hss-is-deep:
  joint: oblong_brace
  given: {weld.spacing: 20}
  findings: [stated-fact-contradicted]
  values: {whitmore_yielding: 660}
nor-than-a-channel-is:
  joint: oblong_brace
  given: {type: lapped_member, element: {shape: C8x11.5, part: web, grade: A36, slotted_face: null}, weld.spacing: 14}
  values: {whitmore_yielding: 660}
a-gusset-in-compression-may-buckle: {joint: oblong_brace, given: {loads: compression}, not_checked: [Buckling of the gusset]}
