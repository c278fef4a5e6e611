# ./run-experiment examples/cone-variant/experiment.yaml --plugins examples/cone-variant/target
name: cone-variant
seed: 42
trials: 2
datasets:
  - {name: clustered, generator: holme-kim, nodes: 300, edges-per-node: 5, triangle-probability: 0.3}
noise: {model: remove, levels: [0, 0.1]}
aligners: [cone-variant, cone-align]
metrics: [accuracy]
