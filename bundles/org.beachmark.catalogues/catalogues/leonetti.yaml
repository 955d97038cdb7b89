format: 1
catalogue: leonetti
title: Leonetti short cracks
source: Leonetti, Maljaars and Snijder, Eng. Fract. Mech. (2021)
confirmed: original
keywords: [short crack, cruciform joint]

entries:
  s355:
    label: S355 base metal
    description: Table 6, S355 base metal
    inputs:
      vickers: {label: Vickers hardness, symbol: HV, doc: Vickers hardness, quantity: [hardness], default: 146}
    model: {type: short-crack, c: 4.96e-14, m: 3.23, longThreshold: 278, rCurve: {type: hardness, vickers: vickers}}
  weld-dnvgl:
    label: Weld after DNV GL
    description: Table 6, mild steel weld after DNV GL
    inputs:
      vickers: {label: Vickers hardness, symbol: HV, doc: Vickers hardness, quantity: [hardness], default: 146}
    model: {type: short-crack, c: 1.83e-13, m: 3, longThreshold: 278, rCurve: {type: hardness, vickers: vickers}}
  weld-oth511:
    label: Weld after OTH 511
    description: Table 6, mild steel weld after OTH 511
    inputs:
      vickers: {label: Vickers hardness, symbol: HV, doc: Vickers hardness, quantity: [hardness], default: 146}
    model: {type: short-crack, c: 2.50e-13, m: 3, longThreshold: 278, rCurve: {type: hardness, vickers: vickers}}
  weld-dnv:
    label: Weld after DNV
    description: Table 6, mild steel weld after DNV
    inputs:
      vickers: {label: Vickers hardness, symbol: HV, doc: Vickers hardness, quantity: [hardness], default: 146}
    model: {type: short-crack, c: 1.09e-13, m: 3.1, longThreshold: 278, rCurve: {type: hardness, vickers: vickers}}
  haz:
    label: Heat-affected zone
    description: Table 6, heat-affected zone
    inputs:
      vickers: {label: Vickers hardness, symbol: HV, doc: Vickers hardness, quantity: [hardness], default: 146}
    model: {type: short-crack, c: 8.78e-13, m: 2.8, longThreshold: 278, rCurve: {type: hardness, vickers: vickers}}
  cruciform:
    label: Cruciform joint
    description: Table 7, the joint that was tested
    model: {type: surface-crack, thickness: 10, width: 50, depth: 0.15, aspect: 0.62, weld: {type: toe-3d, length: 22}}
  residual:
    label: Residual stress
    description: Table 7 with eq. 29, residual stress under constant amplitude
    model: {type: weld-toe, yieldStress: 436}
  relaxed:
    label: Relaxed residual stress
    description: Table 7 with eq. 30, residual stress under random blocks
    model: {type: relaxed, yieldStress: 436, tensileStrength: 555}
  simplified:
    label: Simplified law
    description: Table 7 with eq. 50, the simplified law
    model: {type: stepped-threshold, law: {type: paris, a: 2.5e-13, m: 3}}
  bilinear:
    label: Bilinear law
    description: Table 7 with eq. 50, the bilinear law
    model: {type: stepped-threshold, law: {type: bilinear, a1: 4.8e-18, m1: 5.1, a2: 5.86e-13, m2: 2.88}}
  random-block:
    label: Random block law
    description: Table 3, the law fitted to Fisher's tests
    model: {type: random-block, cBlock: 10^-13.9, m: 3.47}
  hardness:
    label: R-curve from hardness
    description: Table 2, the R-curve from hardness with its correlated uncertainty
    inputs:
      vickers: {label: Vickers hardness, symbol: HV, doc: Vickers hardness, quantity: [hardness], default: 146}
    model: {type: hardness, vickers: vickers, alpha1: alpha1, alpha2: alpha2, alpha3: alpha3, scatter: exp(sigma * e)}
  alpha1:
    label: Constant α1
    description: Table 2, α1
    model: {type: normal, mean: 3.30e-3, sd: 8.18e-5}
  alpha2:
    label: Constant α2
    description: Table 2, α2
    model: {type: normal, mean: 120, sd: 5.49}
  alpha3:
    label: Constant α3
    description: Table 2, α3
    model: {type: normal, mean: 0.33, sd: 4.60e-3}
  sigma:
    label: Deviation of ln ΔKth
    description: Table 2, standard deviation of ln ΔKth
    model: {type: normal, mean: 0.05, sd: 1.42e-3}
  e:
    label: Scatter about the fit
    description: Scatter about the fit, in standard deviations
    model: {type: normal, mean: 0, sd: 1}

correlations:
  - {between: [alpha1, alpha2], rho: -0.458}
  - {between: [alpha1, alpha3], rho: -0.706}
  - {between: [alpha2, alpha3], rho: -0.278}
  - {between: [alpha1, sigma], rho: -0.356}
  - {between: [alpha2, sigma], rho: 0.234}
  - {between: [alpha3, sigma], rho: 0.203}
