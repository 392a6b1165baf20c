# What follows from the checks of the Whitmore section.

- id: whitmore-section-overstressed
  cases:
    yields: {whitmore_ratio: fails, wide_spread_decides: absent}
    buckles: {whitmore_buckling_ratio: fails}
  when: [yields, buckles]
  finding:
    severity: fails
    title: The Whitmore section is overstressed
    says:
      - The member's force spreads to a width of {whitmore_section} in {whitmore_part}, which is {whitmore_thickness} thick.
      - {when: yields, text: "That yields at {whitmore_yielding}, for a ratio of {whitmore_ratio}."}
      - {when: buckles, text: "It buckles at {whitmore_buckling}, for a ratio of {whitmore_buckling_ratio}."}
    request: Thicken the plate, or lengthen the member's connection to it, and resubmit.
  authority: specification
  source: {specification: Sections J4.1 and J4.4, manual: Part 9}
  because: Only the width that the force spreads to can carry it, however large the plate is.

- id: whitmore-section-needs-wide-spread
  when: {wide_spread_decides: true}
  finding:
    severity: judgment
    title: The Whitmore section passes only with a 45° spread
    says: Its ratio in yielding is {whitmore_usual_ratio} with the usual 30°, and {whitmore_wide_ratio} with 45°.
    request: Confirm that the wider spread is relied on, and that it lies within the plate.
  authority: recommendation
  source: {specification: Commentary to Section J4.1}
  because: The Commentary allows 45° for a plate in tension, and the Manual uses 30°.
