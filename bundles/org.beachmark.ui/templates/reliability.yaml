format: 1
title: Reliability

variables:
  a0: {use: jcss/a0}
  aspect: {use: jcss/aspect}
  Cglob: {use: jcss/Cglob}
  Csif: {use: jcss/Csif}

models:
  spectrum: {type: rayleigh, processSd: !sample 10, cyclesPerYear: !sample 2e5}
  crack: {type: surface-crack, thickness: !sample 25, width: !sample 400, depth: a0, aspect: aspect, weld: {type: toe-2d, length: !sample 40}}
  law: {use: !sample jcss/air}
  limit: {type: crack-size, depth: !sample 20}

assessments:
  toe: {type: crack-growth, spectrum: {use: spectrum}, geometry: {use: crack}, law: {use: law}, failure: {use: limit}, stressFactor: Cglob, sifFactor: Csif}

analyses:
  reliability: {type: reliability, of: toe, years: [5, 10, 20, 30, 50, 70, 100], targetBeta: !sample 2.3}
  factors: {type: partial-factors, of: toe}
