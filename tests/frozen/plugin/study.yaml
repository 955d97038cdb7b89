format: 1
variables:
  f: {type: frozen}
assessments:
  # 1e12 / (6 x 20^3) = 20833333
  sn: {type: sn-damage, spectrum: {type: frozen, mean: 20}, curve: {type: frozen}, stressFactor: f}
  # 2 (1 - 1/2) / (1e-12 x 6 x 20^3 x pi^1.5) = 3741398
  growth: {type: crack-growth, spectrum: {type: frozen, mean: 20}, geometry: {type: frozen}, law: {type: frozen, c: 1e-12, m: {type: cubic}}, failure: {type: frozen}}
analyses:
  sn: {type: frozen, of: sn}
  growth: {type: frozen, of: growth}
