format: 1
columns:
  Element Forces - Braces!Brace: Mark
  Output Case: Load case, only DStl*
  Station: only least or greatest
  Story: ignore
  P: Axial force, kips, tension positive
  V2: loads.shear, kips, as written
  M3: Moment (kip-ft), either sign
  Member Label: id
  Member End: only I or J
  Axial[k]: loads.axial, compression positive
  y Shear: Shear, reversed
  z-z Moment: Moment
