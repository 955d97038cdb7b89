format: 1
catalogue: jcss
title: JCSS variables
source: JCSS Probabilistic Model Code, part 3, fatigue
confirmed: original
keywords: [JCSS, probabilistic model code, random variable, uncertainty]

entries:
  Dcr:
    label: Miner's sum at failure
    description: Miner's sum at failure
    model: {type: lognormal, mean: 1, cov: 0.3}
  C:
    label: S-N constant
    description: Constant of a one-slope S-N curve with m = 3
    model: {type: lognormal, mean: 1.0e13, cov: 0.58}
  A1:
    label: Stage A in air
    description: Stage A coefficient in air, R from 0.5, for m 5.10
    model: {type: lognormal, mean: 4.80e-18, cov: 1.7, characteristic: {sd: 2}}
  A2:
    label: Stage B in air
    description: Stage B coefficient in air, R from 0.5, for m 2.88
    model: {type: lognormal, mean: 5.86e-13, cov: 0.6, characteristic: {sd: 2}}
  dK0:
    label: Threshold in air
    description: Threshold in air, in N/mm^1.5
    model: {type: lognormal, mean: 140, cov: 0.4, characteristic: {sd: -2}}
  A1marine:
    label: Stage A, marine
    description: Stage A coefficient in free corrosion, for m 3.42
    model: {type: lognormal, mean: 5.37e-14, cov: 1.1, characteristic: {sd: 2}}
  A2marine:
    label: Stage B, marine
    description: Stage B coefficient in free corrosion, for m 1.11
    model: {type: lognormal, mean: 5.67e-7, cov: 0.16, characteristic: {sd: 2}}
  a0:
    label: Initial depth
    description: Initial depth at a sound weld, in mm
    model: {type: lognormal, mean: 0.15, cov: 0.66}
  aspect:
    label: Initial aspect ratio
    description: Initial aspect ratio a/c
    model: {type: lognormal, mean: 0.62, cov: 0.4}
  Cglob:
    label: Global stress factor
    description: Model uncertainty of the global stress
    model: {type: lognormal, mean: 1, cov: 0.1}
  Cscf:
    label: Concentration factor
    description: Model uncertainty of the stress concentration
    model: {type: lognormal, mean: 1, cov: 0.2}
  Csif:
    label: K factor, handbook
    description: Model uncertainty of K from a handbook
    model: {type: lognormal, mean: 1, cov: 0.2}
  CsifFem:
    label: K factor, FE
    description: Model uncertainty of K from finite elements
    model: {type: lognormal, mean: 1, cov: 0.07}
  residual:
    label: Residual stress
    description: Residual stress, in MPa
    model: {type: lognormal, mean: 300, cov: 0.2}
  R:
    label: Failure curve radius
    description: Radius of the circular failure curve
    model: {type: lognormal, mean: 1.7, cov: 0.18, characteristic: 1}
  Tk:
    label: Charpy scatter
    description: Scatter of the Charpy correlation, in °C
    source: Maljaars, Steenbergen and Vrouwenvelder, Int. J. Fatigue 38 (2012), table 1
    model: {type: normal, mean: 0, sd: 15, characteristic: 25}
  Pmat:
    label: Toughness level
    description: Probability level of the toughness
    source: Maljaars, Steenbergen and Vrouwenvelder, Int. J. Fatigue 38 (2012), table 1
    model: {type: uniform, min: 0, max: 1, characteristic: 0.05}
  yieldS355:
    label: Yield stress of S355
    description: Yield stress of S355, in MPa
    source: Maljaars, Steenbergen and Vrouwenvelder, Int. J. Fatigue 38 (2012), table 1
    model: {type: lognormal, mean: 381, cov: 0.07, characteristic: 355}
  air:
    label: Growth in air
    description: The bilinear law in air, with its random variables
    model: {type: bilinear, a1: A1, m1: 5.1, a2: A2, m2: 2.88, threshold: dK0}
  marine:
    label: Growth, marine
    description: The bilinear law in free corrosion, with its random variables
    model: {type: bilinear, a1: A1marine, m1: 3.42, a2: A2marine, m2: 1.11}

# Full correlation of the two stages follows Hashemi et al. (2017), table 2; it is assumed for corrosion too.
correlations:
  - {between: [A1, A2], rho: 1}
  - {between: [A1marine, A2marine], rho: 1}
