name: tutorial
trials: 3
datasets:
  - {name: small, generator: holme-kim, nodes: 200}
noise: {model: remove, levels: [0.05, 0.15, 0.25]}
aligners: [cascade, cone-align, regal]
metrics: [accuracy]
