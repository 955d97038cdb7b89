# Sources differ on the cut-off, 1e8 or 1e9 cycles; none is applied, which is the safe side.
format: 1
catalogue: iiw
title: FAT classes under variable amplitude
source: IIW recommendations, from public transcriptions
confirmed: one-source

entries:
  FAT140:
    description: FAT 140, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 140^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT125:
    description: FAT 125, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 125^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT112:
    description: FAT 112, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 112^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT100:
    description: FAT 100, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 100^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT90:
    description: FAT 90, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 90^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT80:
    description: FAT 80, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 80^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT71:
    description: FAT 71, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 71^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT63:
    description: FAT 63, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 63^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT56:
    description: FAT 56, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 56^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT50:
    description: FAT 50, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 50^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT45:
    description: FAT 45, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 45^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT40:
    description: FAT 40, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 40^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT36:
    description: FAT 36, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 36^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT160:
    description: FAT 160, with slope 3; some sources give 5
    confirmed: unconfirmed
    model: {type: two-slope, logA: log10(2e6 * 160^3), m1: 3, m2: 5, kneeCycles: 1e7}
  notch:
    description: Effective notch stress, with a radius of 1 mm
    confirmed: two-sources
    model: {type: two-slope, logA: log10(2e6 * 225^3), m1: 3, m2: 5, kneeCycles: 1e7}
  hot-spot:
    description: Hot-spot stress at a fillet weld that carries no load
    model: {type: two-slope, logA: log10(2e6 * 100^3), m1: 3, m2: 5, kneeCycles: 1e7}
  hot-spot-load-carrying:
    description: Hot-spot stress at a load-carrying fillet weld
    model: {type: two-slope, logA: log10(2e6 * 90^3), m1: 3, m2: 5, kneeCycles: 1e7}
