format: 1
catalogue: jcss
title: Random variables for fatigue and fracture
source: JCSS Probabilistic Model Code, part 3, fatigue
confirmed: original

entries:
  Dcr:
    description: Miner's sum at failure
    model: {type: lognormal, mean: 1, cov: 0.3}
  C:
    description: Constant of a one-slope S-N curve with m = 3
    model: {type: lognormal, mean: 1.0e13, cov: 0.58}
  A1:
    description: Stage A coefficient in air, R from 0.5, for m 5.10
    model: {type: lognormal, mean: 4.80e-18, cov: 1.7, characteristic: {sd: 2}}
  A2:
    description: Stage B coefficient in air, R from 0.5, for m 2.88
    model: {type: lognormal, mean: 5.86e-13, cov: 0.6, characteristic: {sd: 2}}
  dK0:
    description: Threshold in air, in N/mm^1.5
    model: {type: lognormal, mean: 140, cov: 0.4, characteristic: {sd: -2}}
  A1marine:
    description: Stage A coefficient in free corrosion, for m 3.42
    model: {type: lognormal, mean: 5.37e-14, cov: 1.1, characteristic: {sd: 2}}
  A2marine:
    description: Stage B coefficient in free corrosion, for m 1.11
    model: {type: lognormal, mean: 5.67e-7, cov: 0.16, characteristic: {sd: 2}}
  a0:
    description: Initial depth at a sound weld, in mm
    model: {type: lognormal, mean: 0.15, cov: 0.66}
  aspect:
    description: Initial aspect ratio a/c
    model: {type: lognormal, mean: 0.62, cov: 0.4}
  Cglob:
    description: Model uncertainty of the global stress
    model: {type: lognormal, mean: 1, cov: 0.1}
  Cscf:
    description: Model uncertainty of the stress concentration
    model: {type: lognormal, mean: 1, cov: 0.2}
  Csif:
    description: Model uncertainty of K from a handbook
    model: {type: lognormal, mean: 1, cov: 0.2}
  CsifFem:
    description: Model uncertainty of K from finite elements
    model: {type: lognormal, mean: 1, cov: 0.07}
  residual:
    description: Residual stress, in MPa
    model: {type: lognormal, mean: 300, cov: 0.2}
  R:
    description: Radius of the circular failure curve
    model: {type: lognormal, mean: 1.7, cov: 0.18, characteristic: 1}
  Tk:
    description: Scatter of the Charpy correlation, in °C
    source: Maljaars, Steenbergen and Vrouwenvelder, Int. J. Fatigue 38 (2012), table 1
    model: {type: normal, mean: 0, sd: 15, characteristic: 25}
  Pmat:
    description: Probability level of the toughness
    source: Maljaars, Steenbergen and Vrouwenvelder, Int. J. Fatigue 38 (2012), table 1
    model: {type: uniform, min: 0, max: 1, characteristic: 0.05}
  yieldS355:
    description: Yield stress of S355, in MPa
    source: Maljaars, Steenbergen and Vrouwenvelder, Int. J. Fatigue 38 (2012), table 1
    model: {type: lognormal, mean: 381, cov: 0.07, characteristic: 355}
  air:
    description: The bilinear law in air, with its random variables
    model: {type: bilinear, a1: A1, m1: 5.1, a2: A2, m2: 2.88, threshold: dK0}
  marine:
    description: The bilinear law in free corrosion, with its random variables
    model: {type: bilinear, a1: A1marine, m1: 3.42, a2: A2marine, m2: 1.11}

# Full correlation of the two stages follows Hashemi et al. (2017), table 2; it is assumed for corrosion too.
correlations:
  - {between: [A1, A2], rho: 1}
  - {between: [A1marine, A2marine], rho: 1}
