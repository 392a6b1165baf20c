// A program's report: ruled tables with the label, formula, value, unit and reference in cells of their own.
#set text(size: 8.5pt, font: "DejaVu Sans Mono")
#let report(mark, title, ..cells) = page(
  paper: "a4",
  margin: 1.6cm,
  header: [Connection report #h(1fr) Connection ID: #mark],
  background: rotate(-40deg, text(60pt, fill: luma(230))[FOR REVIEW]),
)[
  *#title*
  #table(columns: (2.4fr, 0.7fr, 2fr, 0.9fr, 0.8fr, 1.2fr), stroke: (x: none, y: 0.3pt), ..cells)
]
#let row(label, symbol: none, formula: none, value: none, unit: none, source: none) = (
  label, symbol, if formula != none [\= #formula], if value != none [\= #value],
  if unit != none [\[#unit\]], source,
)
#let wide(words) = table.cell(colspan: 6, words)

#report("VB-12", "Corner gusset connection",
  ..row("Design code", formula: "AISC 360-16 LRFD"),
  ..row("Gusset plate thickness", symbol: "t", value: "0.375", unit: "in"),
  ..row("Gusset plate grade", formula: "A572-50"),
  ..row("Column section", formula: "W12x65"),
  ..row("Beam section", formula: "W18x50"),
  ..row("Brace axial force", symbol: "P", value: "80.0", unit: "kips"),
  ..row("Bolt edge distance", symbol: "e", value: "1.250", unit: "in"),
)
#report("VB-12", "Gusset to Column Weld",
  ..row("Shear force", symbol: [V#sub[c]], value: "41.2", unit: "kips"),
  ..row("Axial force", symbol: [H#sub[c]], value: "-22.5", unit: "kips", source: "in tension"),
  ..row("Weld length", symbol: [L#sub[w]], value: "18.000", unit: "in"),
  ..row("Fillet leg size", symbol: "w", value: "5⁄16", unit: "in"),
  ..row("Weld strength", symbol: [R#sub[n-w]], value: "21.6", unit: "kip/in"),
  ..row("Governing strength", symbol: [R#sub[n]], formula: [min(R#sub[n-w], 0.6 F#sub[u] t)], value: "14.6", unit: "kip/in", source: "Eq 9-2"),
  ..row("Design strength", symbol: [φR#sub[n]], value: "11.0", unit: "kip/in"),
  wide[A directly welded edge takes the 1.25 ductility factor.],
  ..row("Reduced strength", symbol: [φR#sub[n]], formula: [φR#sub[n] x (1/1.25)], value: "8.78", unit: "kip/in"),
)
#report("VB-12", "Gusset to Beam Weld",
  ..row("Shear force", symbol: [H#sub[b]], value: "34.1", unit: "kips"),
  ..row("Axial force", symbol: [V#sub[b]], value: "15.4", unit: "kips", source: "compression"),
  ..row("Weld length", symbol: [L#sub[w]], value: "22.000", unit: "in"),
  ..row("Fillet leg size", symbol: "w", value: "1⁄4", unit: "in"),
  wide[The weld must have ductility, so its strength is reduced.],
  ..row("Reduced strength", formula: [0.8 φR#sub[n]], value: "8.91", unit: "kip/in"),
)
#report("SC-3", "Shear tab connection",
  ..row("Plate thickness", symbol: [t#sub[p]], value: "0.375", unit: "in"),
  ..row("Bolt diameter", symbol: [d#sub[b]], value: "5/8", unit: "in"),
  ..row("Weld to develop plate", symbol: [w#sub[min]], formula: [⅝ t#sub[p]], value: "0.234", unit: "in"),
  ..row("Largest useful weld on column", symbol: [D#sub[max]], formula: [F#sub[u] t / 3.09], value: "9.26"),
)
#report("EP-7", "End plate connection",
  ..row("Weld ductility factor", value: "1.00"),
  ..row("Prying distance", symbol: "a", formula: "min(a, 1.25 b)", value: "1.75", unit: "in"),
  ..row("Thickness for no prying", symbol: [t#sub[min]], value: "0.612", unit: "in", source: "Eq 9-20"),
)
#report("DA-2", "Double angle connection",
  ..row("Beam web at the weld", symbol: [t#sub[min]], formula: [6.18 D / F#sub[u]], value: "0.380", unit: "in", source: "Part 9"),
  ..row("Weld reduction", symbol: "α", formula: [t / t#sub[min]], value: "0.93"),
)
