format: 1
title: Reliability
description: β over the life of a weld, with the JCSS variables, and its partial factor.

variables:
  a0: {use: jcss/a0}
  aspect: {use: jcss/aspect}
  Cglob: {use: jcss/Cglob}
  Csif: {use: jcss/Csif}

models:
  spectrum: {type: rayleigh, processSd: 10, cyclesPerYear: 2e5}
  crack: {type: surface-crack, thickness: 25, width: 400, depth: a0, aspect: aspect, weld: {type: toe-2d, length: 40}}
  law: {use: jcss/air}
  limit: {type: crack-size, depth: 20}

assessments:
  toe: {type: crack-growth, spectrum: {use: spectrum}, geometry: {use: crack}, law: {use: law}, failure: {use: limit}, stressFactor: Cglob, sifFactor: Csif}

analyses:
  reliability: {type: reliability, of: toe, years: [5, 10, 20, 30, 50, 70, 100], targetBeta: 2.3}
  factors: {type: partial-factors, of: toe}
