format: 1
title: Crack growth
description: The life of a crack at a weld toe.

models:
  spectrum: {type: rayleigh, processSd: 12, cyclesPerYear: 5e5}
  crack: {type: surface-crack, thickness: 25, width: 400, depth: 0.15, aspect: 0.62, weld: {type: toe-2d, length: 40}}
  law: {use: bs7910/air-design}
  limit: {type: crack-size, depth: 20}

assessments:
  toe: {type: crack-growth, spectrum: {use: spectrum}, geometry: {use: crack}, law: {use: law}, failure: {use: limit}}

analyses:
  life: {type: deterministic, of: toe}
