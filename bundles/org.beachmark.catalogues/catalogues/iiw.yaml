# Sources differ on the cut-off, 1e8 or 1e9 cycles; none is applied, which is the safe side.
format: 1
catalogue: iiw
title: IIW FAT classes
source: IIW recommendations, from public transcriptions
confirmed: one-source
keywords: [IIW, FAT class, detail category]

entries:
  FAT140:
    label: FAT 140
    description: FAT 140, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 140^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT125:
    label: FAT 125
    description: FAT 125, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 125^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT112:
    label: FAT 112
    description: FAT 112, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 112^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT100:
    label: FAT 100
    description: FAT 100, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 100^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT90:
    label: FAT 90
    description: FAT 90, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 90^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT80:
    label: FAT 80
    description: FAT 80, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 80^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT71:
    label: FAT 71
    description: FAT 71, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 71^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT63:
    label: FAT 63
    description: FAT 63, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 63^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT56:
    label: FAT 56
    description: FAT 56, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 56^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT50:
    label: FAT 50
    description: FAT 50, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 50^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT45:
    label: FAT 45
    description: FAT 45, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 45^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT40:
    label: FAT 40
    description: FAT 40, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 40^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT36:
    label: FAT 36
    description: FAT 36, nominal stress
    model: {type: two-slope, logA: log10(2e6 * 36^3), m1: 3, m2: 5, kneeCycles: 1e7}
  FAT160:
    label: FAT 160
    description: FAT 160, with slope 3; some sources give 5
    confirmed: unconfirmed
    model: {type: two-slope, logA: log10(2e6 * 160^3), m1: 3, m2: 5, kneeCycles: 1e7}
  notch:
    label: Notch stress
    description: Effective notch stress, with a radius of 1 mm
    confirmed: two-sources
    sketch: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 330 160">
        <text class="caption" x="4" y="10">Side view</text>
        <rect class="body" x="50" y="96" width="230" height="34"/>
        <rect class="body" x="150" y="26" width="30" height="70"/>
        <path class="weld" d="M108 96q9 0 15-6l27-27v33zM222 96q-9 0-15-6l-27-27v33z"/>
        <circle class="guide" cx="108" cy="75" r="21"/>
        <path class="crack" d="M116 95l-3 16"/>
        <line class="load" x1="46" y1="113" x2="10" y2="113" data-symbol="Δσ"/>
        <line class="load" x1="284" y1="113" x2="320" y2="113" data-symbol="Δσ"/>
        <text class="caption" x="30" y="43">Radius of 1 mm</text>
      </svg>
    model: {type: two-slope, logA: log10(2e6 * 225^3), m1: 3, m2: 5, kneeCycles: 1e7}
  hot-spot:
    label: Hot spot
    description: Hot-spot stress at a fillet weld that carries no load
    keywords: [structural stress, geometric stress]
    sketch: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 330 160">
        <text class="caption" x="4" y="10">Side view</text>
        <rect class="body" x="50" y="96" width="230" height="26"/>
        <rect class="body" x="180" y="30" width="22" height="66"/>
        <path class="weld" d="M160 96h20v-20zM222 96h-20v-20z"/>
        <path class="guide" d="M70 76l90-24v44M100 68v28M136 58v38"/>
        <path class="crack" d="M160 96v13"/>
        <line class="load" x1="46" y1="109" x2="10" y2="109" data-symbol="Δσ"/>
        <line class="load" x1="284" y1="109" x2="320" y2="109" data-symbol="Δσ"/>
        <text class="caption" x="46" y="40">Extrapolated to the toe</text>
      </svg>
    model: {type: two-slope, logA: log10(2e6 * 100^3), m1: 3, m2: 5, kneeCycles: 1e7}
  hot-spot-load-carrying:
    label: Hot spot, load-carrying
    description: Hot-spot stress at a load-carrying fillet weld
    keywords: [structural stress, geometric stress, cruciform joint]
    sketch: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 330 160">
        <text class="caption" x="4" y="10">Side view</text>
        <rect class="body" x="152" y="18" width="26" height="124"/>
        <rect class="body" x="50" y="67" width="100" height="26"/>
        <rect class="body" x="180" y="67" width="100" height="26"/>
        <path class="weld" d="M152 67h-20l20-20zM152 93h-20l20 20zM178 67h20l-20-20zM178 93h20l-20 20z"/>
        <path class="crack" d="M132 67v13"/>
        <line class="load" x1="46" y1="80" x2="10" y2="80" data-symbol="Δσ"/>
        <line class="load" x1="284" y1="80" x2="320" y2="80" data-symbol="Δσ"/>
        <path class="guide" d="M62 55l70-19v31M84 49v18M112 41v26"/>
        <text class="caption" x="20" y="28">Extrapolated to the toe</text>
      </svg>
    model: {type: two-slope, logA: log10(2e6 * 90^3), m1: 3, m2: 5, kneeCycles: 1e7}
