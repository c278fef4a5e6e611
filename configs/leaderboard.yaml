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
