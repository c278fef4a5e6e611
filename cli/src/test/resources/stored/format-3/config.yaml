name: stored
seed: 3
datasets:
  - {name: weighted, file: weighted.txt, known: 0.2}
noise: {levels: 0.1}
aligners:
  - {id: stranger, label: index, params: {does: index}}
  - {id: command, label: program, params: {run: "sh first.sh {out}"}}
metrics: [accuracy]
