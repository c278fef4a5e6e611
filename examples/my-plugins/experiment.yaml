# ./run-experiment examples/my-plugins/experiment.yaml --plugins examples/my-plugins/target
name: my-plugins
seed: 42
datasets:
  - {name: tree, generator: random-tree, nodes: 200, known: 0.2}
noise: {model: node-outage, levels: [0, 0.05]}
aligners:
  - anchored
  - {id: cone-align, params: {embedder: degree-profile, embedder.iterations: 3, iterations: 20, dimension: 16}}
metrics: [accuracy, {id: hub-accuracy, params: {degree: [2, 5]}}]
expect:
  - {dataset: tree, aligner: anchored, noise: 0, metric: hub-accuracy (degree=2), value: 0.94, within: 0.08}
