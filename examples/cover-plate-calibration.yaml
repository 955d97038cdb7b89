format: 1
title: Partial factors for crack growth
description: Table 4 of Maljaars et al. (2012), over twelve geometries and four Weibull shapes. The paper does not tabulate its spectra.

variables:
  Bnom: 40
  L: 2000
  shape: 2
  tolerance: {type: uniform, min: 0.95, max: 1.05}
  B: Bnom * tolerance
  a0: {use: jcss/a0}
  aspect: {use: jcss/aspect}
  Cload: {type: lognormal, mean: 1, cov: 0.10}
  Cglob: {use: jcss/Cglob}
  Cscf: {use: jcss/Cscf}
  Csif: {use: jcss/Csif}

assessments:
  toe:
    type: crack-growth
    # With shape 2 this is the cover plate's spectrum.
    spectrum: {type: weibull, shape: shape, largestRange: 384, inCycles: 1e5}
    geometry: {type: surface-crack, thickness: B, width: 800, depth: a0, aspect: aspect, weld: {type: toe-2d, length: L}}
    law: {use: jcss/air}
    failure: {type: crack-size, depth: B}
    stressFactor: tolerance^-0.8 * Cload * Cglob * Cscf
    sifFactor: Csif

analyses:
  factors: {type: partial-factors, of: toe, betas: [1.5, 3.1, 3.8, 4.3]}
  table4:
    type: sweep
    analysis: factors
    over:
      - {set: Bnom, values: [10, 25, 40]}
      - {set: L, values: [25, 40, 60, 2000]}
      - {set: shape, values: [0.8, 1, 1.5, 2]}
    cases: # named by the coefficients of variation of Cload, Cscf and Csif
      - {name: 0 / 0.2 / 0.2, set: [Cload=1]}
      - {name: 0 / 0.2 / 0.07, set: [Cload=1, Csif.cov=0.07]}
      - {name: 0 / 0.1 / 0.07, set: [Cload=1, Cscf.cov=0.1, Csif.cov=0.07]}
      - {name: 0.1 / 0.2 / 0.2}
      - {name: 0.1 / 0.2 / 0.07, set: [Csif.cov=0.07]}
      - {name: 0.1 / 0.1 / 0.07, set: [Cscf.cov=0.1, Csif.cov=0.07]}
      - {name: 0.2 / 0.2 / 0.2, set: [Cload.cov=0.2]}
      - {name: 0.2 / 0.2 / 0.07, set: [Cload.cov=0.2, Csif.cov=0.07]}
      - {name: 0.2 / 0.1 / 0.07, set: [Cload.cov=0.2, Cscf.cov=0.1, Csif.cov=0.07]}
