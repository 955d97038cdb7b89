format: 1
title: When to inspect a cover plate
description: A plan that keeps an annual β of 3.1 for 80 years, and the reliability after two inspections.

variables:
  a0: {use: jcss/a0}
  aspect: {use: jcss/aspect}
  Cglob: {use: jcss/Cglob}
  Cscf: {use: jcss/Cscf}
  Csif: {use: jcss/Csif}

models:
  traffic: {type: rayleigh, processSd: 9, cyclesPerYear: 2e5}
  joint: {type: surface-crack, thickness: 40, width: 800, depth: a0, aspect: aspect, weld: {type: toe-2d, length: 2000}}
  air: {use: jcss/air}
  through: {type: crack-size, depth: 40}
  eddyCurrent: {use: dnv-c210/eddy-current-normal}

assessments:
  toe: {type: crack-growth, spectrum: {use: traffic}, geometry: {use: joint}, law: {use: air}, failure: {use: through}, stressFactor: Cglob * Cscf, sifFactor: Csif}

analyses:
  plan: {type: inspection-plan, of: toe, pod: {use: eddyCurrent}, targetBeta: 3.1, basis: annual, years: 80}
  updated:
    type: reliability
    of: toe
    solver: {type: monte-carlo, samples: 200000}
    years: [40, 60, 80]
    renewed: [a0, aspect]
    inspections:
      - {years: 15, found: false, pod: {use: eddyCurrent}}
      - {years: 30, found: true, depth: 1.5, depthSd: 0.4, repaired: true}
