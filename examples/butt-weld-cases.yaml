format: 1
title: What the butt weld's partial factor depends on
description: The cases S1 to S6 of Hashemi et al. (2017), table 4. Several differ from the paper; see docs/validation.md.

variables:
  logAen: {type: normal, mean: 12.42, cov: 0.02, characteristic: {sd: -2}}
  logAbs: {type: normal, mean: 12.52, cov: 0.02, characteristic: {sd: -2}}
  Dcr: {type: lognormal, mean: 1, cov: 0.3}
  A: {type: lognormal, mean: 2.5e-13, cov: 0.54, characteristic: {sd: 2}}
  A1: {type: lognormal, mean: 4.80e-18, cov: 1.70, characteristic: {sd: 2}}
  A2: {type: lognormal, mean: 5.86e-13, cov: 0.60, characteristic: {sd: 2}}
  dK0: {type: lognormal, mean: 140, cov: 0.40, characteristic: {sd: -2}}
  a0: {type: lognormal, mean: 0.15, cov: 0.66}
  aspect: {type: lognormal, mean: 0.62, cov: 0.40}
  beta: 3.04 # 0.8 x 3.8
  Bglobal: 1
  Bload: 1
  Bsif: 1

correlations:
  - {between: [A1, A2], rho: 1}

models:
  traffic: {type: histogram, file: butt-weld-spectrum.csv}
  joint:
    type: surface-crack
    thickness: 25
    width: 100
    depth: a0
    aspect: aspect
    weld: {type: toe-2d, length: 17} # the paper gives no length; 17 mm meets both of its characteristic lives
  critical: {type: crack-size, depth: 22.5, halfLength: 45}
  sampling: {type: monte-carlo, samples: 300000, seed: 1}

assessments:
  en:
    type: sn-damage
    spectrum: {use: traffic}
    curve: {type: two-slope, logA: logAen, m1: 3, m2: 5, kneeCycles: 5e6, limitCycles: 5e6, cutoffCycles: 1e8}
    criticalDamage: Dcr
    stressFactor: Bglobal * Bload
  bs:
    type: sn-damage
    spectrum: {use: traffic}
    curve: {type: two-slope, logA: logAbs, m1: 3, m2: 5, kneeCycles: 5e7, limitCycles: 1e7}
    criticalDamage: Dcr
    stressFactor: Bglobal * Bload
  simplified:
    type: crack-growth
    spectrum: {use: traffic}
    geometry: {use: joint}
    law: {type: paris, a: A, m: 3, threshold: dK0}
    failure: {use: critical}
    stressFactor: Bglobal * Bload
    sifFactor: Bsif
  bilinear:
    type: crack-growth
    spectrum: {use: traffic}
    geometry: {use: joint}
    law: {type: bilinear, a1: A1, m1: 5.1, a2: A2, m2: 2.88, threshold: dK0}
    failure: {use: critical}
    stressFactor: Bglobal * Bload
    sifFactor: Bsif

analyses:
  en: {type: partial-factors, of: en, solver: {use: sampling}, betas: [beta]}
  bs: {type: partial-factors, of: bs, solver: {use: sampling}, betas: [beta]}
  simplified: {type: partial-factors, of: simplified, solver: {use: sampling}, betas: [beta]}
  bilinear: {type: partial-factors, of: bilinear, solver: {use: sampling}, betas: [beta]}
  enCases:
    type: sweep
    analysis: en
    cases:
      - {name: reference}
      - &S5
        name: S5
        set:
          - "Bglobal={type: lognormal, mean: 1, cov: 0.1}"
          - "Bload={type: lognormal, mean: 1, cov: 0.2}"
          - beta=3.8
          - sampling.samples=1000000
      - {name: S6, set: [logAen=11.9232]}
  bsCases:
    type: sweep
    analysis: bs
    cases:
      - {name: reference}
      - *S5
      - {name: S6, set: [logAbs=12.0192]}
  simplifiedCases:
    type: sweep
    analysis: simplified
    cases:
      - {name: reference}
      - {name: S1, set: [a0=0.15, aspect=0.62]}
      - {name: S2, set: [dK0=28]}
      - {name: S3, set: [dK0=0]}
      - {name: S4, set: [A=5.2e-13]}
      - &S5crack
        name: S5
        set:
          - "Bglobal={type: lognormal, mean: 1, cov: 0.1}"
          - "Bload={type: lognormal, mean: 1, cov: 0.2}"
          - "Bsif={type: lognormal, mean: 1, cov: 0.2}"
          - beta=3.8
          - sampling.samples=1000000
  bilinearCases:
    type: sweep
    analysis: bilinear
    cases:
      - {name: reference}
      - {name: S1, set: [a0=0.15, aspect=0.62]}
      - {name: S2, set: [dK0=28]}
      - {name: S3, set: [dK0=0]}
      - {name: S4, set: [A1=2.112e-17, A2=1.2892e-12]}
      - *S5crack
