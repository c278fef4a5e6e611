name: stored
seed: 3
datasets:
  - {name: generated, generator: holme-kim, nodes: 40, known: 0.1, attributes: {count: 1}}
  - {name: pair, source: tree.txt, target: tree.txt, truth: same-names, known: 0.2}
  - {name: told, source: tree.txt, target: tree.txt, truth: same-names, known: known.txt}
  - {file: tree.txt}
noise: {levels: 0.1}
aligners:
  - {id: stranger, label: rank}
  - {id: stranger, label: refined, refine: refina}
metrics: [accuracy]
