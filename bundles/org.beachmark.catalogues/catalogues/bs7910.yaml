format: 1
catalogue: bs7910
title: BS 7910 growth laws
source: BS 7910, from public transcriptions
confirmed: two-sources
keywords: [british standard, crack growth, da/dN, paris]

entries:
  air-low-r-mean:
    label: Air, low R, mean
    description: Air, R below 0.5, mean
    model: {type: bilinear, a1: 1.21e-26, m1: 8.16, a2: 3.98e-13, m2: 2.88, threshold: 63}
  air-low-r-design:
    label: Air, low R, design
    description: Air, R below 0.5, mean plus two standard deviations
    model: {type: bilinear, a1: 4.37e-26, m1: 8.16, a2: 6.77e-13, m2: 2.88, threshold: 63}
  air-low-r-random:
    label: Air, low R, random
    description: Air, R below 0.5, random, with the mean curve as the median
    confirmed: one-source
    model: {type: bilinear, a1: 1.21e-26 * 10^(0.279 * e), m1: 8.16, a2: 3.98e-13 * 10^(0.115 * e), m2: 2.88, threshold: 63}
  air-mean:
    label: Air, mean
    description: Air, R from 0.5 (welds), mean
    model: {type: bilinear, a1: 4.80e-18, m1: 5.10, a2: 5.86e-13, m2: 2.88, threshold: 63}
  air-design:
    label: Air, design
    description: Air, R from 0.5 (welds), mean plus two standard deviations
    model: {type: bilinear, a1: 2.10e-17, m1: 5.10, a2: 1.29e-12, m2: 2.88, threshold: 63}
  air-random:
    label: Air, random
    description: Air, R from 0.5 (welds), random, with the mean curve as the median
    confirmed: one-source
    model: {type: bilinear, a1: 4.80e-18 * 10^(0.320 * e), m1: 5.10, a2: 5.86e-13 * 10^(0.171 * e), m2: 2.88, threshold: 63}
  marine-low-r-mean:
    label: Marine, low R, mean
    description: Free corrosion, R below 0.5, mean
    model: {type: bilinear, a1: 3.0e-14, m1: 3.42, a2: 1.27e-7, m2: 1.30}
  marine-low-r-design:
    label: Marine, low R, design
    description: Free corrosion, R below 0.5, mean plus two standard deviations
    model: {type: bilinear, a1: 8.55e-14, m1: 3.42, a2: 1.93e-7, m2: 1.30}
  marine-low-r-random:
    label: Marine, low R, random
    description: Free corrosion, R below 0.5, random, with the mean curve as the median
    confirmed: one-source
    model: {type: bilinear, a1: 3.0e-14 * 10^(0.227 * e), m1: 3.42, a2: 1.27e-7 * 10^(0.091 * e), m2: 1.30}
  marine-mean:
    label: Marine, mean
    description: Free corrosion, R from 0.5 (welds), mean
    model: {type: bilinear, a1: 5.37e-14, m1: 3.42, a2: 5.67e-7, m2: 1.11}
  marine-design:
    label: Marine, design
    description: Free corrosion, R from 0.5 (welds), mean plus two standard deviations
    model: {type: bilinear, a1: 1.72e-13, m1: 3.42, a2: 7.48e-7, m2: 1.11}
  marine-random:
    label: Marine, random
    description: Free corrosion, R from 0.5 (welds), random, with the mean curve as the median
    confirmed: one-source
    model: {type: bilinear, a1: 5.37e-14 * 10^(0.253 * e), m1: 3.42, a2: 5.67e-7 * 10^(0.060 * e), m2: 1.11}
  cp850-low-r-mean:
    label: −850 mV, low R, mean
    description: Cathodic protection at -850 mV, R below 0.5, mean
    model: {type: bilinear, a1: 1.21e-26, m1: 8.16, a2: 5.16e-12, m2: 2.67, threshold: 63}
  cp850-low-r-design:
    label: −850 mV, low R, design
    description: Cathodic protection at -850 mV, R below 0.5, mean plus two standard deviations
    model: {type: bilinear, a1: 4.37e-26, m1: 8.16, a2: 1.32e-11, m2: 2.67, threshold: 63}
  cp850-low-r-random:
    label: −850 mV, low R, random
    description: Cathodic protection at -850 mV, R below 0.5, random, with the mean curve as the median
    confirmed: one-source
    model: {type: bilinear, a1: 1.21e-26 * 10^(0.279 * e), m1: 8.16, a2: 5.16e-12 * 10^(0.204 * e), m2: 2.67, threshold: 63}
  cp850-mean:
    label: −850 mV, mean
    description: Cathodic protection at -850 mV, R from 0.5 (welds), mean
    model: {type: bilinear, a1: 4.80e-18, m1: 5.10, a2: 6.0e-12, m2: 2.67, threshold: 63}
  cp850-design:
    label: −850 mV, design
    description: Cathodic protection at -850 mV, R from 0.5 (welds), mean plus two standard deviations
    model: {type: bilinear, a1: 2.10e-17, m1: 5.10, a2: 2.02e-11, m2: 2.67, threshold: 63}
  cp850-random:
    label: −850 mV, random
    description: Cathodic protection at -850 mV, R from 0.5 (welds), random, with the mean curve as the median
    confirmed: one-source
    model: {type: bilinear, a1: 4.80e-18 * 10^(0.320 * e), m1: 5.10, a2: 6.0e-12 * 10^(0.264 * e), m2: 2.67, threshold: 63}
  cp1100-low-r-mean:
    label: −1100 mV, low R, mean
    description: Cathodic protection at -1100 mV, R below 0.5, mean
    confirmed: one-source
    model: {type: bilinear, a1: 1.21e-26, m1: 8.16, a2: 5.51e-8, m2: 1.40, threshold: 63}
  cp1100-low-r-design:
    label: −1100 mV, low R, design
    description: Cathodic protection at -1100 mV, R below 0.5, mean plus two standard deviations
    confirmed: one-source
    model: {type: bilinear, a1: 4.37e-26, m1: 8.16, a2: 9.24e-8, m2: 1.40, threshold: 63}
  cp1100-low-r-random:
    label: −1100 mV, low R, random
    description: Cathodic protection at -1100 mV, R below 0.5, random, with the mean curve as the median
    confirmed: one-source
    model: {type: bilinear, a1: 1.21e-26 * 10^(0.279 * e), m1: 8.16, a2: 5.51e-8 * 10^(0.112 * e), m2: 1.40, threshold: 63}
  cp1100-mean:
    label: −1100 mV, mean
    description: Cathodic protection at -1100 mV, R from 0.5 (welds), mean
    confirmed: one-source
    model: {type: bilinear, a1: 4.80e-18, m1: 5.10, a2: 5.25e-8, m2: 1.40, threshold: 63}
  cp1100-design:
    label: −1100 mV, design
    description: Cathodic protection at -1100 mV, R from 0.5 (welds), mean plus two standard deviations
    confirmed: one-source
    model: {type: bilinear, a1: 2.10e-17, m1: 5.10, a2: 1.02e-7, m2: 1.40, threshold: 63}
  cp1100-random:
    label: −1100 mV, random
    description: Cathodic protection at -1100 mV, R from 0.5 (welds), random, with the mean curve as the median
    confirmed: one-source
    model: {type: bilinear, a1: 4.80e-18 * 10^(0.320 * e), m1: 5.10, a2: 5.25e-8 * 10^(0.144 * e), m2: 1.40, threshold: 63}
  simplified-air:
    label: Simplified, air
    description: The simplified law in air
    model: {type: paris, a: 5.21e-13, m: 3, threshold: 63}
  simplified-marine:
    label: Simplified, marine
    description: The simplified law in sea water
    model: {type: paris, a: 2.3e-12, m: 3}
  e:
    label: Scatter of log A
    description: Scatter of log A in standard deviations, shared by both stages
    model: {type: normal, mean: 0, sd: 1, characteristic: 2}
