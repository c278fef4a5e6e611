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
  - {dataset: arenas, aligner: cascade, value: 0.952}
  - {dataset: arenas, aligner: cone-align, value: 0.556}
  - {dataset: arenas, aligner: cone-align-plus, value: 0.922}
  - {dataset: arenas, aligner: CONE-Align + RefiNA, value: 0.944}
  - {dataset: arenas, aligner: fugal, value: 0.917}
  - {dataset: arenas, aligner: faq, value: 0.528, within: 0.15}
  - {dataset: arenas, aligner: grampa, value: 0.344}
  - {dataset: arenas, aligner: isorank, value: 0.416}
  - {dataset: arenas, aligner: regal, value: 0.255}
  - {dataset: arenas, aligner: final, value: 0.037}
  - {dataset: arenas, aligner: netalign, value: 0.073}
  - {dataset: netscience, aligner: cascade, value: 0.646}
  - {dataset: netscience, aligner: cone-align, value: 0.236}
  - {dataset: netscience, aligner: cone-align-plus, value: 0.455, within: 0.03}
  - {dataset: netscience, aligner: CONE-Align + RefiNA, value: 0.461, within: 0.04}
  - {dataset: netscience, aligner: fugal, value: 0.592}
  - {dataset: netscience, aligner: faq, value: 0.112, within: 0.03}
  - {dataset: netscience, aligner: grampa, value: 0.286, within: 0.03}
  - {dataset: netscience, aligner: isorank, value: 0.341, within: 0.03}
  - {dataset: netscience, aligner: regal, value: 0.271}
  - {dataset: netscience, aligner: final, value: 0.072}
  - {dataset: netscience, aligner: netalign, value: 0.097}
  - {dataset: celegans, aligner: cascade, value: 0.869}
  - {dataset: celegans, aligner: cone-align, value: 0.376}
  - {dataset: celegans, aligner: cone-align-plus, value: 0.740}
  - {dataset: celegans, aligner: CONE-Align + RefiNA, value: 0.792, within: 0.04}
  - {dataset: celegans, aligner: fugal, value: 0.727}
  - {dataset: celegans, aligner: faq, value: 0.787}
  - {dataset: celegans, aligner: grampa, value: 0.391, within: 0.04}
  - {dataset: celegans, aligner: isorank, value: 0.327}
  - {dataset: celegans, aligner: regal, value: 0.240}
  - {dataset: celegans, aligner: final, value: 0.065}
  - {dataset: celegans, aligner: netalign, value: 0.137}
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
