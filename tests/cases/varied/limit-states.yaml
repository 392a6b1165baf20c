# Each limit state is checked, named as not checked, or does not arise.
weld-is-checked:
  {joint: edge, vary: {weld.kind: sized_welds}, checked: [Strength of the weld, "Limits on the weld's size"]}
member-in-tension:
  joint: bar
  checked: [Tension in the member, Block shear of the support]
  not_arising: [Compression in the member]
member-in-compression:
  joint: bar
  given: {loads: compression}
  not_checked: [Compression in the member]
  not_arising: [Tension in the member, Block shear of the support]
slot-in-tension: {joint: tube, checked: [Net rupture of the slotted HSS]}
lapped-part-in-axial-load:
  {joint: angles, vary: {loads: with_axial}, not_checked: [Tension and compression in the lapped part]}
