# Does CONE-Align do better with NetMF than with the random-walk embeddings, as its paper says?
# Arenas is downloaded on first use, unless --data-dir names a folder that has it.
name: embedders
seed: 42
trials: 5
datasets: [arenas]
noise: {model: remove, levels: [0.05, 0.15, 0.25]}
aligners:
  - {id: cone-align, label: NetMF}
  - {id: cone-align, label: NetMF rank 256, params: {rank: 256}}
  - {id: cone-align, label: DeepWalk, params: {embedder: deepwalk}}
  - {id: cone-align, label: node2vec, params: {embedder: node2vec}}
  - {id: cone-align, label: spectral, params: {embedder: spectral}}
metrics: [accuracy, mnc]
timeout: 10m
expect:    # the scores of this very config: remove them from a copy that you change
  - {dataset: arenas, aligner: NetMF, value: 0.577}
  - {dataset: arenas, aligner: NetMF rank 256, value: 0.575}
  - {dataset: arenas, aligner: DeepWalk, value: 0.209}
  - {dataset: arenas, aligner: node2vec, value: 0.437}
  - {dataset: arenas, aligner: spectral, value: 0.541}
