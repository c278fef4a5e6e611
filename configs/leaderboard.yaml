# Every built-in method on noisy copies, proteins, connectomes, social networks and knowledge graphs.
# docs/leaderboard.md has the result. The data is downloaded on first use, unless --data-dir names a folder that has it.
name: leaderboard
seed: 42
datasets:
  - {name: arenas, trials: 2}
  - {name: celegans, trials: 2}
  - yeast-25
  - {name: worm-hermaphrodite, trials: 5}
  - fly-larva
  - {name: phone-email, known: 0.2}
  - {name: douban, known: 0.2}
  - {name: foursquare-twitter, known: 0.2}
  - {name: acm-dblp-attributed, known: 0.2}
  - {name: dbp15k-zh-en, known: 0.3}
  - {name: dbp15k-fr-en, known: 0.3}
  - {name: srprs-fr-en, known: 0.3}
noise:
  - {model: remove, levels: [0.05]}
  - {model: two-way, levels: [0.15]}
# 'only' and 'except' keep a method from the pairs on which it would take minutes.
aligners:
  - cascade
  - id: cone-align
    params: {dimension: [128, 512]}    # its authors' and EDBT's
    tune: true
    per-dataset: {phone-email: {dimension: 512}, douban: {dimension: 512}}
    only: &up-to-douban [arenas, celegans, yeast-25, worm-hermaphrodite, fly-larva, phone-email, douban]
  - id: cone-align
    refine: refina
    params: {dimension: [128, 512]}
    tune: true
    per-dataset: {phone-email: {dimension: 512}, douban: {dimension: 512}}
    only: *up-to-douban
  - {id: cone-align-plus, only: *up-to-douban}
  - {id: regal, params: {discount: [0.01, 0.1]}, tune: true}    # its authors' program's, and the default
  - id: final
    params: {alpha: [0.3, 0.82]}
    tune: true
    per-dataset: {foursquare-twitter: {alpha: 0.82}, acm-dblp-attributed: {alpha: 0.82}}
    except: &knowledge-graphs [dbp15k-zh-en, dbp15k-fr-en, srprs-fr-en]
  - {id: netalign, except: *knowledge-graphs}
  - id: fugal
    params: {mu: [0.5, 1, 2]}
    tune: true
    per-dataset: {phone-email: {mu: 1}}
    only: &small [arenas, celegans, yeast-25, worm-hermaphrodite, fly-larva, phone-email]
  - {id: faq, only: *up-to-douban}
  - {id: grampa, params: {eta: [0.2, 0.5, 1]}, tune: true, only: *small}
  - {id: isorank, except: [acm-dblp-attributed, dbp15k-zh-en, dbp15k-fr-en, srprs-fr-en]}
  - id: parrot    # the defaults are its authors' for phone-email
    needs: known
    tune: true
    per-dataset:
      douban: {alpha: [0.1, 0.5], gamma: [0.2, 0.7]}
      foursquare-twitter: {gamma: 0.8, lambda-p: 1e-3, lambda-e: 3e-6}
      acm-dblp-attributed: {alpha: 0.1, gamma: 0.2, lambda-p: 0.1, lambda-n: 1e-2, lambda-a: 1e-2, lambda-e: 5e-5}
    except: *knowledge-graphs
  - {id: s-gwl, only: *small}
  - id: lightea
    needs: known
    params: {iterative: true}
    tune: true
    per-dataset: {phone-email: {iterative: [false, true]}, douban: {iterative: [false, true]}}
  - {id: hubalign, except: *knowledge-graphs}
  - {id: grasp, only: *small}
  - {id: lrea, params: {iterations: [8, 40]}, tune: true, only: *up-to-douban}    # its authors' and EDBT's
  - {id: nsd, only: *small}
  - {id: sana, only: [yeast-25, worm-hermaphrodite, fly-larva]}
metrics: [accuracy, s3]
too-large: skip
timeout: 10m
expect:    # the scores of this very config: remove them from a copy that you change
  - {dataset: arenas, aligner: cascade, value: 0.937}
  - {dataset: arenas, aligner: cone-align, value: 0.541, within: 0.05}
  - {dataset: arenas, aligner: cone-align + refina, value: 0.930}
  - {dataset: arenas, aligner: cone-align-plus, value: 0.893}
  - {dataset: arenas, aligner: regal, value: 0.331, within: 0.03}
  - {dataset: arenas, aligner: final, value: 0.046}
  - {dataset: arenas, aligner: netalign, value: 0.084}
  - {dataset: arenas, aligner: fugal, value: 0.916}
  - {dataset: arenas, aligner: faq, value: 0.262, within: 0.15}
  - {dataset: arenas, aligner: grampa, value: 0.610}
  - {dataset: arenas, aligner: isorank, value: 0.516, within: 0.06}
  - {dataset: arenas, aligner: s-gwl, value: 0.915}
  - {dataset: arenas, aligner: hubalign, value: 0.021, within: 0.03}
  - {dataset: arenas, aligner: grasp, value: 0.385, within: 0.1}
  - {dataset: arenas, aligner: lrea, value: 0.090}
  - {dataset: arenas, aligner: nsd, value: 0.313, within: 0.06}
  - {dataset: celegans, aligner: cascade, value: 0.860}
  - {dataset: celegans, aligner: cone-align, value: 0.522, within: 0.06}
  - {dataset: celegans, aligner: cone-align + refina, value: 0.807, within: 0.07}
  - {dataset: celegans, aligner: cone-align-plus, value: 0.747}
  - {dataset: celegans, aligner: regal, value: 0.328, within: 0.05}
  - {dataset: celegans, aligner: final, value: 0.086}
  - {dataset: celegans, aligner: netalign, value: 0.164}
  - {dataset: celegans, aligner: fugal, value: 0.681, within: 0.06}
  - {dataset: celegans, aligner: faq, value: 0.752}
  - {dataset: celegans, aligner: grampa, value: 0.557, within: 0.04}
  - {dataset: celegans, aligner: isorank, value: 0.416}
  - {dataset: celegans, aligner: s-gwl, value: 0.649, within: 0.05}
  - {dataset: celegans, aligner: hubalign, value: 0.259, within: 0.15}
  - {dataset: celegans, aligner: grasp, value: 0.175, within: 0.15}
  - {dataset: celegans, aligner: lrea, value: 0.147, within: 0.04}
  - {dataset: celegans, aligner: nsd, value: 0.259, within: 0.05}
  - {dataset: yeast-25, aligner: cascade, value: 0.757, within: 0.05}
  - {dataset: yeast-25, aligner: cone-align, value: 0.167, within: 0.05}
  - {dataset: yeast-25, aligner: cone-align + refina, value: 0.452, within: 0.05}
  - {dataset: yeast-25, aligner: cone-align-plus, value: 0.425, within: 0.05}
  - {dataset: yeast-25, aligner: regal, value: 0.085, within: 0.05}
  - {dataset: yeast-25, aligner: final, value: 0.018, within: 0.05}
  - {dataset: yeast-25, aligner: netalign, value: 0.015, within: 0.05}
  - {dataset: yeast-25, aligner: fugal, value: 0.718, within: 0.05}
  - {dataset: yeast-25, aligner: faq, value: 0.311, within: 0.05}
  - {dataset: yeast-25, aligner: grampa, value: 0.132, within: 0.05}
  - {dataset: yeast-25, aligner: isorank, value: 0.292, within: 0.05}
  - {dataset: yeast-25, aligner: s-gwl, value: 0.501, within: 0.05}
  - {dataset: yeast-25, aligner: hubalign, value: 0.043, within: 0.05}
  - {dataset: yeast-25, aligner: grasp, value: 0.140, within: 0.05}
  - {dataset: yeast-25, aligner: lrea, value: 0.047, within: 0.05}
  - {dataset: yeast-25, aligner: nsd, value: 0.120, within: 0.05}
  - {dataset: yeast-25, aligner: sana, value: 0.484, within: 0.05}
  - {dataset: worm-hermaphrodite, aligner: cascade, value: 0.871}
  - {dataset: worm-hermaphrodite, aligner: cone-align, value: 0.336, within: 0.03}
  - {dataset: worm-hermaphrodite, aligner: cone-align + refina, value: 0.538, within: 0.08}
  - {dataset: worm-hermaphrodite, aligner: cone-align-plus, value: 0.382}
  - {dataset: worm-hermaphrodite, aligner: regal, value: 0.094}
  - {dataset: worm-hermaphrodite, aligner: final, value: 0.057}
  - {dataset: worm-hermaphrodite, aligner: netalign, value: 0.067}
  - {dataset: worm-hermaphrodite, aligner: fugal, value: 0.291}
  - {dataset: worm-hermaphrodite, aligner: faq, value: 0.775}
  - {dataset: worm-hermaphrodite, aligner: grampa, value: 0.236}
  - {dataset: worm-hermaphrodite, aligner: isorank, value: 0.255}
  - {dataset: worm-hermaphrodite, aligner: s-gwl, value: 0.185, within: 0.03}
  - {dataset: worm-hermaphrodite, aligner: hubalign, value: 0.055, within: 0.04}
  - {dataset: worm-hermaphrodite, aligner: grasp, value: 0.105}
  - {dataset: worm-hermaphrodite, aligner: lrea, value: 0.116}
  - {dataset: worm-hermaphrodite, aligner: nsd, value: 0.088}
  - {dataset: worm-hermaphrodite, aligner: sana, value: 0.634, within: 0.06}
  - {dataset: fly-larva, aligner: cascade, value: 0.897, within: 0.05}
  - {dataset: fly-larva, aligner: cone-align, value: 0.131, within: 0.05}
  - {dataset: fly-larva, aligner: cone-align + refina, value: 0.623, within: 0.05}
  - {dataset: fly-larva, aligner: cone-align-plus, value: 0.435, within: 0.05}
  - {dataset: fly-larva, aligner: regal, value: 0.044, within: 0.05}
  - {dataset: fly-larva, aligner: final, value: 0.026, within: 0.05}
  - {dataset: fly-larva, aligner: netalign, value: 0.024, within: 0.05}
  - {dataset: fly-larva, aligner: fugal, value: 0.698, within: 0.05}
  - {dataset: fly-larva, aligner: faq, value: 0.844, within: 0.05}
  - {dataset: fly-larva, aligner: grampa, value: 0.165, within: 0.05}
  - {dataset: fly-larva, aligner: isorank, value: 0.131, within: 0.05}
  - {dataset: fly-larva, aligner: s-gwl, value: 0.592, within: 0.05}
  - {dataset: fly-larva, aligner: hubalign, value: 0.087, within: 0.05}
  - {dataset: fly-larva, aligner: grasp, value: 0.087, within: 0.05}
  - {dataset: fly-larva, aligner: lrea, value: 0.027, within: 0.05}
  - {dataset: fly-larva, aligner: nsd, value: 0.052, within: 0.05}
  - {dataset: fly-larva, aligner: sana, value: 0.763, within: 0.05}
  - {dataset: phone-email, aligner: cascade, value: 0.396, within: 0.05}
  - {dataset: phone-email, aligner: cone-align, value: 0.003, within: 0.05}
  - {dataset: phone-email, aligner: cone-align + refina, value: 0.066, within: 0.05}
  - {dataset: phone-email, aligner: cone-align-plus, value: 0.004, within: 0.05}
  - {dataset: phone-email, aligner: regal, value: 0.001, within: 0.05}
  - {dataset: phone-email, aligner: final, value: 0.091, within: 0.05}
  - {dataset: phone-email, aligner: netalign, value: 0.003, within: 0.05}
  - {dataset: phone-email, aligner: fugal, value: 0.005, within: 0.05}
  - {dataset: phone-email, aligner: faq, value: 0.270, within: 0.05}
  - {dataset: phone-email, aligner: grampa, value: 0.003, within: 0.05}
  - {dataset: phone-email, aligner: isorank, value: 0.142, within: 0.05}
  - {dataset: phone-email, aligner: parrot, value: 0.279, within: 0.05}
  - {dataset: phone-email, aligner: s-gwl, value: 0.004, within: 0.05}
  - {dataset: phone-email, aligner: lightea, value: 0.124, within: 0.05}
  - {dataset: phone-email, aligner: hubalign, value: 0.001, within: 0.05}
  - {dataset: phone-email, aligner: grasp, value: 0.001, within: 0.05}
  - {dataset: phone-email, aligner: lrea, value: 0.001, within: 0.05}
  - {dataset: phone-email, aligner: nsd, value: 0.004, within: 0.05}
  - {dataset: douban, aligner: cascade, value: 0.796, within: 0.05}
  - {dataset: douban, aligner: cone-align, value: 0.004, within: 0.05}
  - {dataset: douban, aligner: cone-align + refina, value: 0.002, within: 0.05}
  - {dataset: douban, aligner: cone-align-plus, value: 0.000, within: 0.05}
  - {dataset: douban, aligner: regal, value: 0.021, within: 0.05}
  - {dataset: douban, aligner: final, value: 0.540, within: 0.05}
  - {dataset: douban, aligner: netalign, value: 0.017, within: 0.05}
  - {dataset: douban, aligner: faq, value: 0.434, within: 0.05}
  - {dataset: douban, aligner: isorank, value: 0.305, within: 0.05}
  - {dataset: douban, aligner: parrot, value: 0.669, within: 0.05}
  - {dataset: douban, aligner: lightea, value: 0.422, within: 0.05}
  - {dataset: douban, aligner: hubalign, value: 0.001, within: 0.05}
  - {dataset: douban, aligner: lrea, value: 0.001, within: 0.05}
  - {dataset: foursquare-twitter, aligner: cascade, value: 0.455, within: 0.05}
  - {dataset: foursquare-twitter, aligner: regal, value: 0.000, within: 0.05}
  - {dataset: foursquare-twitter, aligner: final, value: 0.096, within: 0.05}
  - {dataset: foursquare-twitter, aligner: netalign, value: 0.000, within: 0.05}
  - {dataset: foursquare-twitter, aligner: isorank, value: 0.141, within: 0.05}
  - {dataset: foursquare-twitter, aligner: parrot, value: 0.165, within: 0.05}
  - {dataset: foursquare-twitter, aligner: lightea, value: 0.098, within: 0.05}
  - {dataset: foursquare-twitter, aligner: hubalign, value: 0.002, within: 0.05}
  - {dataset: acm-dblp-attributed, aligner: cascade, value: 0.782, within: 0.05}
  - {dataset: acm-dblp-attributed, aligner: regal, value: 0.418, within: 0.05}
  - {dataset: acm-dblp-attributed, aligner: final, value: 0.588, within: 0.05}
  - {dataset: acm-dblp-attributed, aligner: netalign, value: 0.016, within: 0.05}
  - {dataset: acm-dblp-attributed, aligner: parrot, value: 0.720, within: 0.05}
  - {dataset: acm-dblp-attributed, aligner: lightea, value: 0.564, within: 0.05}
  - {dataset: acm-dblp-attributed, aligner: hubalign, value: 0.002, within: 0.05}
  - {dataset: dbp15k-zh-en, aligner: cascade, value: 0.855, within: 0.05}
  - {dataset: dbp15k-zh-en, aligner: regal, value: 0.004, within: 0.05}
  - {dataset: dbp15k-zh-en, aligner: lightea, value: 0.792, within: 0.05}
  - {dataset: dbp15k-fr-en, aligner: cascade, value: 0.904, within: 0.05}
  - {dataset: dbp15k-fr-en, aligner: regal, value: 0.006, within: 0.05}
  - {dataset: dbp15k-fr-en, aligner: lightea, value: 0.850, within: 0.05}
  - {dataset: srprs-fr-en, aligner: cascade, value: 0.496, within: 0.05}
  - {dataset: srprs-fr-en, aligner: regal, value: 0.020, within: 0.05}
  - {dataset: srprs-fr-en, aligner: lightea, value: 0.476, within: 0.05}
