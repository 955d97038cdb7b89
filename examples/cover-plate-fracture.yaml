format: 1
title: Cover plate, grown until it fractures
description: The failure diagram, and β for three critical depths and both bounds on fracture (Maljaars et al. 2012, figures 7 and 8).

variables:
  a0: {use: jcss/a0}
  aspect: {use: jcss/aspect}
  B: {type: uniform, min: 38, max: 42}
  Cload: {type: lognormal, mean: 1, cov: 0.10}
  Cglob: {use: jcss/Cglob}
  Cscf: {use: jcss/Cscf}
  Csif: {use: jcss/Csif}
  residual: {use: jcss/residual}
  fy: {use: jcss/yieldS355}
  R: {use: jcss/R}
  T: {type: normal, mean: 10, sd: 8, characteristic: {sd: -2}}
  Tk: {use: jcss/Tk}
  Pmat: {use: jcss/Pmat}
  Ppeak: {type: uniform, min: 0, max: 1}

models:
  toe:
    type: crack-growth
    spectrum: {type: rayleigh, processSd: 40, meanStress: 0} # the permanent stress is added for fracture
    geometry: {type: surface-crack, thickness: B, width: 800, depth: a0, aspect: aspect, weld: {type: toe-2d, length: 2000}}
    law: {use: jcss/air}
    # The paper puts its factors on K (eq. 22), and does not say which act on the reference stress.
    # Here the local Cscf does not. If it does, collapse of the uncracked flange competes at 2e4 cycles.
    stressFactor: (40 / B)^0.8 * Cload * Cglob
    sifFactor: Cscf * Csif

assessments:
  through: {use: toe, failure: {type: crack-size, depth: B}, residualStress: ~}
  half: {use: toe, failure: {type: crack-size, depth: 0.5 * B}, residualStress: ~}
  fifth: {use: toe, failure: {type: crack-size, depth: 0.2 * B}, residualStress: ~}
  fracture:
    use: toe
    residualStress: {type: uniform, stress: residual}
    failure:
      type: fad
      curve: {type: circle, resistance: R}
      toughness: {type: charpy, temperature: T, t27j: -50, tk: Tk, probability: Pmat}
      yieldStress: fy
      tensileStrength: 1.34 * fy # the circle does not use it
      permanentStress: 100
      peakProbability: Ppeak

analyses:
  mean: {type: deterministic, of: fracture}
  bounds:
    type: fracture-bounds
    of: fracture
    independent: [Ppeak]
    intervals: 10
    cycles: [2e4, 5e4, 1.4e5, 3e5, 1e6]
    beside: [through, half, fifth]
