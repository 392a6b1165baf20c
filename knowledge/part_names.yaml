# What a memo calls the two parts that a weld joins. The first row whose facts all hold gives the name, in which
# $shape and $part are the part's own. With no such row, it stays the element or the support: nothing is guessed.

element:
  - {when: {type: [corner_gusset, chevron_gusset]}, name: gusset}
  - {when: {type: [brace_plate]}, name: brace plate}
  - {when: {type: [hanger], element.family: [plate]}, name: hanger plate}
  - {when: {type: [bracket], element.family: [plate]}, name: bracket plate}
  - {when: {type: [single_plate]}, name: shear plate}
  - {when: {type: [flange_plate], element.family: [plate]}, name: flange plate}
  - {when: {type: [slotted_hss]}, name: HSS wall}
  - {when: {type: [double_angle]}, name: angle}
  - {when: {element.family: [HSS_rect, HSS_round]}, name: HSS wall}
  - {when: {element.family: [L]}, name: angle}
  - {when: {type: [end_plate], element.family: [W, C], element.part: [web, flange]}, name: beam $part}
  - {when: {type: [lapped_member, member_end, end_plate]}, name: member}
  - {when: {element.family: [W, C, WT], element.part: [web, flange]}, name: $shape $part}
  - {when: {element.family: [W, C, WT]}, name: $shape}
  - {when: {type: [hanger, bracket, flange_plate, lapped_plate, other]}, name: plate}

support:
  - {when: {type: [slotted_hss]}, name: gusset}
  - {when: {support.family: [HSS_rect, HSS_round]}, name: HSS wall}
  - {when: {type: [chevron_gusset], support.part: [web, flange]}, name: beam $part}
  - {when: {type: [hanger], support.family: [W], support.part: [flange]}, name: beam flange}
  - {when: {type: [corner_gusset], frame.edge: [beam], support.part: [web, flange]}, name: beam $part}
  - {when: {type: [corner_gusset], frame.edge: [column], support.part: [web, flange]}, name: column $part}
  - {when: {support.family: [W, C, WT], support.part: [web, flange]}, name: $shape $part}
  - {when: {support.part: [web, flange, wall]}, name: supporting $part}
  - {when: {support.family: [W, C, WT, L]}, name: $shape}
  - {when: {type: [chevron_gusset]}, name: beam}
  - {when: {type: [corner_gusset], frame.edge: [beam]}, name: beam}
  - {when: {type: [corner_gusset], frame.edge: [column]}, name: column}
  - {when: {type: [corner_gusset]}, name: beam or column}
  - {when: {type: [lapped_member]}, name: gusset}
  - {when: {type: [end_plate]}, name: end plate}
  - {when: {joint: [plate_edge]}, name: supporting member}
