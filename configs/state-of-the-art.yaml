# Eleven methods with their default settings, on three real graphs under three kinds of noise.
# docs/aligners.md says where a default differs from its authors' setting.
name: state-of-the-art
seed: 42
trials: 3
datasets: [arenas, netscience, celegans]
noise:
  - {model: remove, levels: [0.05, 0.15, 0.25]}
  - {model: two-way, levels: [0.05, 0.10]}
  - {model: rewire, levels: [0.05, 0.10]}
aligners:
  - cascade
  - cone-align
  - cone-align-plus
  - {id: cone-align, label: CONE-Align + RefiNA, refine: refina}
  - fugal
  - faq
  - grampa
  - isorank
  - regal
  - final
  - netalign
metrics: [accuracy, mnc, s3, hits@10, mrr, ceiling]
timeout: 5m
expect:    # the scores of this very config: remove them from a copy that you change
  - {dataset: arenas, aligner: CONE-Align + RefiNA, model: remove, noise: 0.05, value: 0.97, within: 0.05}
  - {dataset: arenas, aligner: fugal, model: remove, noise: 0.05, value: 0.96, within: 0.05}
  - {dataset: arenas, aligner: cone-align-plus, model: remove, noise: 0.05, value: 0.96, within: 0.05}
  - {dataset: arenas, aligner: cone-align, model: remove, noise: 0.05, value: 0.79, within: 0.05}
  - {dataset: arenas, aligner: isorank, model: remove, noise: 0.05, value: 0.81, within: 0.05}
  - {dataset: arenas, aligner: grampa, model: remove, noise: 0.05, value: 0.81, within: 0.05}
  - {dataset: arenas, aligner: regal, model: remove, noise: 0.05, value: 0.50, within: 0.05}
  - {dataset: arenas, aligner: netalign, model: remove, noise: 0.05, value: 0.13, within: 0.05}
  - {dataset: arenas, aligner: final, model: remove, noise: 0.05, value: 0.07, within: 0.05}
  - {dataset: netscience, aligner: CONE-Align + RefiNA, model: remove, noise: 0.05, value: 0.54, within: 0.05}
  - {dataset: netscience, aligner: fugal, model: remove, noise: 0.05, value: 0.67, within: 0.05}
  - {dataset: netscience, aligner: cone-align-plus, model: remove, noise: 0.05, value: 0.57, within: 0.05}
  - {dataset: netscience, aligner: cone-align, model: remove, noise: 0.05, value: 0.34, within: 0.05}
  - {dataset: netscience, aligner: isorank, model: remove, noise: 0.05, value: 0.57, within: 0.05}
  - {dataset: netscience, aligner: grampa, model: remove, noise: 0.05, value: 0.48, within: 0.05}
  - {dataset: netscience, aligner: regal, model: remove, noise: 0.05, value: 0.49, within: 0.05}
  - {dataset: netscience, aligner: netalign, model: remove, noise: 0.05, value: 0.16, within: 0.05}
  - {dataset: netscience, aligner: final, model: remove, noise: 0.05, value: 0.14, within: 0.05}
  - {dataset: celegans, aligner: CONE-Align + RefiNA, model: remove, noise: 0.05, value: 0.86, within: 0.05}
  - {dataset: celegans, aligner: fugal, model: remove, noise: 0.05, value: 0.80, within: 0.05}
  - {dataset: celegans, aligner: cone-align-plus, model: remove, noise: 0.05, value: 0.87, within: 0.05}
  - {dataset: celegans, aligner: cone-align, model: remove, noise: 0.05, value: 0.52, within: 0.05}
  - {dataset: celegans, aligner: isorank, model: remove, noise: 0.05, value: 0.64, within: 0.05}
  - {dataset: celegans, aligner: grampa, model: remove, noise: 0.05, value: 0.82, within: 0.05}
  - {dataset: celegans, aligner: regal, model: remove, noise: 0.05, value: 0.44, within: 0.05}
  - {dataset: celegans, aligner: netalign, model: remove, noise: 0.05, value: 0.22, within: 0.05}
  - {dataset: celegans, aligner: final, model: remove, noise: 0.05, value: 0.12, within: 0.05}
