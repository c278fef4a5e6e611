name: stored
seed: 3
datasets:
  - {name: pair, source: tree.txt, target: tree.txt, truth: same-names, known: [0, 0.2]}
aligners:
  - {id: stranger, label: rank}
  - {id: stranger, label: tuned, params: {does: [index, rank]}, tune: true, needs: known}
metrics: [accuracy]
expect:
  - {dataset: pair, aligner: rank, known: 0.2, value: 0.2, within: 0.2}
