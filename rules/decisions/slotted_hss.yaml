# An HSS that is slotted over one gusset, in tension.

- id: assume-narrow-walls-are-slotted
  when: {type: slotted_hss, element.family: HSS_rect}
  assume: {element.slotted_face: narrow}
  title: The slots are in the narrow walls
  authority: inference
  because: This is one way, and an oblong HSS is reviewed for the other too.

- id: slotted-walls-are-not-stated
  when: {type: slotted_hss, element.wide: {above: element.narrow}, stated.slotted_face: not_given}
  both_ways:
    asks: element.slotted_face
    ways:
      - {says: the slots are in the narrow walls}
      - {says: the slots are in the wide walls, suppose: {element.slotted_face: wide}}
  authority: inference
  source: {specification: Table D3.1}
  because: The way that the HSS is turned sets its shear lag, and the width that it loads in the gusset.

- id: slots-weaken-hss-in-tension
  when: {type: slotted_hss, load.axial: {above: 0}, block_length: given, hss_breadth: {above: support.thickness}}
  then: {slot_in_tension: true}
  authority: specification
  source: {specification: Section D3}
  because: The slots run past the gusset, and leave a net section where the welds begin.

- id: slotted-hss-lags
  when: {slot_in_tension: true}
  then: {shear_lag: slotted}
  overrides: [bar-welded-all-round-has-no-lag]
  added_later: true
  authority: specification
  source: {specification: "Table D3.1, Case 5"}
  because: Each half of the HSS lies away from the gusset.

- id: slotted-hss-lags-by-earlier-edition
  when: {slot_in_tension: true, slotted_lag_by_wall: false, block_length: {at_least: hss_depth}}
  then: {shear_lag: slotted_earlier}
  overrides: [slotted-hss-lags]
  added_later: true
  authority: specification
  source: {specification: Table D3.1}
  because: Before 2022 the factor went by the outside sizes alone, for welds at least as long as the HSS is deep.

- id: work-out-slotted-net-area
  when: {slot_in_tension: true}
  run: slotted_net_area
  title: Net area of the HSS
  authority: specification
  source: {specification: Section B4.3b}
  because: Each of the two slots is 1/16 in. wider than the gusset. No reinforcement is counted.

- id: work-out-slotted-shear-lag
  when: {shear_lag: slotted}
  run: slotted_shear_lag
  title: Shear lag
  authority: specification
  source: {specification: "Table D3.1, Case 5, of AISC 360-22"}
  because: Each half of the HSS lies away from the gusset.

- id: work-out-earlier-slotted-shear-lag
  when: {shear_lag: slotted_earlier}
  run: earlier_slotted_shear_lag
  title: Shear lag
  authority: specification
  source: {specification: Table D3.1}
  because: Each half of the HSS lies away from the gusset.
