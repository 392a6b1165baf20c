# The hits on each page of each package, model-labelled from its source. A page that is not listed has none.
textbook:
  1: [ductility_factor, ductility_factor]
  2: [ductility_factor, ductility_factor]
  3: [ductility_factor_declined]
  4: [eq_9_3]
  5: [eq_9_2, eq_9_3]
  6: [capacity_weld]
  7: [ductility_factor, capacity_weld]
  9: [capacity_weld]
  10: [eq_9_2]
  11: [eq_9_3]
vendor:
  2: [eq_9_2, ductility_factor]
  3: [ductility_factor]
  4: [capacity_weld, eq_9_2]
  5: [ductility_factor_declined]
  6: [eq_9_3]
mathcad:
  1: [ductility_factor]
  2: [ductility_factor]
  3: [capacity_weld, eq_9_2]
  4: [ductility_factor]
  5: [eq_9_3]
  6: [ductility_factor_declined]
spreadsheet:
  1: [ductility_factor]
  2: [capacity_weld, eq_9_3]
  3: [ductility_factor_declined]
