format: 1
title: Two laws from a third party
description: Build the plugin as docs/plugins.md says, and run this with --dropins examples/plugin/target.

variables:
  C: {type: lognormal, mean: 1e-12, cov: 0.5}

models:
  crack:
    type: crack-growth
    spectrum: {type: constant, range: 100, ratio: 0.5}
    geometry: {type: constant-y, y: 1, depth: 1}
    failure: {type: crack-size, depth: 4}

assessments:
  # By hand: 2 (1 - 1/2) / (1e-12 (0.7 x 100)^3 pi^1.5) = 523578 cycles.
  closure: {use: crack, law: {type: example-closure, c: C}}
  plateau: {use: crack, law: {type: example-plateau, c: C, from: 200, to: 300}}

analyses:
  closure: {type: deterministic, of: closure}
  plateau: {type: reliability, of: plateau, solver: {type: monte-carlo}, cycles: [1e5, 2e5]}
