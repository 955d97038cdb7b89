format: 1
assessments:
  lug: {type: sn-damage, spectrum: {type: constant, range: 100}, curve: {use: frozen/lug, length: 3 in}}
  margin: {use: frozen/margin}
analyses:
  life: {type: deterministic, of: lug}
  margin: {type: reliability, of: margin}
