hits:
  - {id: edge-bump, kind: ductility_factor, phrase: edge bump (std), factor: 1.25}
terms:
  name: 'spread allowance'
values:
  - {field: weld.length, match: 'run of weld {length}'}
look_alikes:
  - {id: legend, kinds: [eq_9_2], match: '^Legend.*'}
