# The units that an input may use. One unit is `times` / `over` of the base: inch, kip, ksi or degree.
# The inch is 25.4 mm and the pound-force 4.4482216152605 N, both exactly (NIST Special Publication 811).
# Letter case, spaces, points and hyphens in a spelling do not matter.
# A moment is any force and length of one system, such as kip-ft or kN-m; US units in either order.
length:
  - {system: US, spelt: [in, inch, inches, ins, '"']}
  - {system: US, times: 12, spelt: [ft, foot, feet, "'"]}
  - {system: US, spelt: [ft-in, feet-inches, feet and inches, ft & in, ft/in]}  # of a heading, over 1'-6
  - {system: US, over: 16, spelt: [sixteenths, sixteenth, 16ths, 16th]}
  - {system: SI, over: 25.4, spelt: [mm, millimeter, millimeters, millimetre, millimetres]}
  - {system: SI, over: 2.54, spelt: [cm]}
  - {system: SI, over: 0.0254, spelt: [m, meter, meters, metre, metres]}
force:
  - {system: US, spelt: [kips, kip, k, klb, klbf]}
  - {system: US, over: 1000, spelt: [lb, lbs, lbf, pound, pounds, "#"]}
  - {system: SI, over: 4.4482216152605, spelt: [kN, kilonewton, kilonewtons]}
  - {system: SI, over: 4448.2216152605, spelt: [N, newton, newtons]}
  - {system: SI, over: 0.0044482216152605, spelt: [MN]}
stress:
  - {system: US, spelt: [ksi, kip/in2, kips/in2, k/in2]}
  - {system: US, over: 1000, spelt: [psi, lb/in2]}
  - {system: SI, times: 645.16, over: 4448.2216152605, spelt: [MPa, N/mm2]}
angle:
  - {spelt: [deg, degree, degrees, "°", "º"]}
ratio:
  - {over: 100, spelt: ["%"]}
