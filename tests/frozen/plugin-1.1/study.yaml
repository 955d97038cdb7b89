format: 1
variables:
  y: {type: uniform, min: 0.5, max: 1.5}
assessments:
  slit:
    type: crack-growth
    spectrum: {type: constant, range: 80}
    geometry: {type: slit, y: y}
    law: {type: paris, a: 1e-15, m: 4}
    failure: {type: crack-size, depth: 20}
analyses:
  # The life is 1.95 / (1e-15 (80 y)^4 pi^2). At that of y = 1.245, Pf is 0.255.
  sampled:
    type: reliability
    of: slit
    solver: {type: monte-carlo, samples: 100000}
    cycles: [1.95 / (1e-15 * (80 * 1.245)^4 * pi^2)]
