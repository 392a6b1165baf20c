# Where the publications are wrong or disagree, and what this tool does. A memo lists an entry when one
# of the rules in `bears_on` fired.
- publication: fortney-webinar
  place: Interface example
  prints: D = 2.12, from the 181 kips on half of the interface divided by the whole 26 in.
  use: 4.24 for 1.25 times the peak, or 3.52 by the Manual's rule. The slide is unsafe by a factor of two.
  bears_on: [half-force-on-full-length]
- publication: fortney-muir-thornton
  place: Eq. 23 and 25
  prints: That the two have the same magnitude.
  use: Eq. 25 is twice Eq. 23, since it acts on the whole length and Eq. 23 on half.
  bears_on: [half-force-on-full-length]
- publication: fortney-muir-thornton
  place: Corner gussets
  prints: That the factor is always used, and also that it is never used for shear only or on a capacity weld.
  use: The two exceptions come first, and the memo shows the rule that they override.
  bears_on: [corner-gusset-distorts]
  only_when_overridden: true
- publication: fortney-muir-thornton
  place: Combined loads with distortion
  prints: That the factor applies whatever the comparison of peak and average shows.
  use: >-
    The larger of the peak and 1.25 times the average, since the paper also calls 1.25 times the peak incorrect.
    Where the peak governs, the stricter figure is shown too.
  bears_on: [peak-governs-over-factor]
- publication: fortney-muir-thornton
  place: Fanned hanger
  prints: The effective length in its discussion, and the factor in its recommendations.
  use: Either. Both sizes are shown.
  bears_on: [interface-partly-engaged, effective-length-replaces-factor]
- publication: fortney-muir-thornton
  place: Eq. 11
  prints: That the peak force under axial load alone is m.
  use: It is a, the axial force per unit length.
  bears_on: []
- publication: fortney-muir-thornton
  place: Chevron gussets
  prints: Figure 9(c).
  use: The chevron is Figure 9(d).
  bears_on: [chevron-beam-curves]
- publication: fortney-muir-thornton
  place: Part 3, as extracted text
  prints: (s)tp and (w)tp, where the fraction font is lost.
  use: 5/8 tp and 3/4 tp.
  bears_on: []
- publication: fortney-muir-thornton
  place: Combined shear, axial force and moment
  prints: 3.37% as the most by which the forces on the two halves can differ.
  use: It is the most by which the lighter half can govern the weld size. Both halves are checked.
  bears_on: []
- publication: fortney-webinar
  place: Double-angle example, and the derivation of Eq. 9-3
  prints: A minimum thickness of 0.287 in., and (2)3.712.
  use: 0.286 in., and 2 × 1.856.
  bears_on: []
- publication: fortney-webinar
  place: Slotted HSS example
  prints: A required size of 3.26 sixteenths.
  use: That is for the wall's strength of 109 kips. The load of 100 kips needs 2.99.
  bears_on: []
- publication: steel-quiz
  place: Notes
  prints: A directional factor of 1.4.
  use: 1.453, which gives its 63.9 kips.
  bears_on: []
- publication: steel-quiz
  place: Answer 2
  prints: 62.1 kips, for 18 segments.
  use: A finer mesh, which gives about half a percent less.
  bears_on: []
- publication: callele
  place: Eq. 20
  prints: The bearing length in terms of σT.
  use: In terms of y, as his Example 2 does.
  bears_on: [elliptical-web-force]
- publication: callele
  place: Tables 1 to 6, Models 1, 2 and 4
  prints: >-
    Coefficients about 1.3% above his own equations at 0° (up to 2.7% for Model 1), and about 0.2% below them at
    other angles.
  use: His equations.
  bears_on: [plastic-interaction-leans-on-ductility]
- publication: lecture
  place: Limits and base metal
  prints: >-
    The minimum size by the thickest part, a maximum of 1/4 in. on thin parts, φ = 0.9 for shear yielding, and U
    no more than 0.9.
  use: The thinner part, the part's thickness, φ = 1.00, and no cap on U, as in AISC 360-10 and later.
  bears_on: []
- publication: design-guide-29
  place: Example 5.1, buckling of the Whitmore section
  prints: An area of 20.9 in.², just after finding 21.5.
  use: The same area as for yielding.
  bears_on: [check-whitmore-buckling]
- publication: design-examples
  place: Version 13, Example II.C-3
  prints: The moment on the beam's edge with the actual centroid less the ideal one in Solution A, and the reverse in D.
  use: The ideal centroid less the actual one.
  bears_on: [work-out-uniform-forces]
- publication: design-examples
  place: Version 13, Example II.C-5
  prints: Net areas of 9.01 and 9.16 in.² for the slotted HSS, and 662 kips for web local yielding.
  use: 8.93 in.² with that example's 1/8 in. gap, and 362 kips.
  bears_on: [work-out-earlier-slotted-shear-lag, work-out-chevron-forces]
- publication: design-examples
  place: Version 13, Example K.6
  prints: The constant 6.19 for the thickness of an HSS wall.
  use: 3.09, as version 16 has it, since the wall is welded on one face.
  bears_on: [check-wall-punching]
