format: 1
parts:
  gusset: '\bkite\b'
vocabulary:
  weld: 'beads?'
cues:
  weld length:
    - {weight: 5, symbol: Zed, unless: '{bolt}', form: [stated], joints: [corner_gusset]}
