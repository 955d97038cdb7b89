format: 1
title: Crack growth

models:
  spectrum: {type: rayleigh, processSd: !sample 12, cyclesPerYear: !sample 5e5}
  crack: {type: surface-crack, thickness: !sample 25, width: !sample 400, depth: !sample 0.15, aspect: !sample 0.62, weld: {type: toe-2d, length: !sample 40}}
  law: {use: !sample bs7910/air-design}
  limit: {type: crack-size, depth: !sample 20}

assessments:
  toe: {type: crack-growth, spectrum: {use: spectrum}, geometry: {use: crack}, law: {use: law}, failure: {use: limit}}

analyses:
  life: {type: deterministic, of: toe}
