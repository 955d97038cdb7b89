format: 1
catalogue: en1993
title: Detail categories
source: EN 1993-1-9, from public transcriptions
edition: "2005"
confirmed: two-sources

entries:
  longitudinal-attachment:
    description: An attachment welded along the stress; the longer, the weaker
    confirmed: one-source
    inputs:
      length: {doc: Length of the attachment along the stress, unit: mm, example: 100}
    rules:
      - {when: length <= 50, category: 80}
      - {when: length <= 80, category: 71}
      - {when: length <= 100, category: 63}
      - {when: length > 100, category: 56}
    sketch: |
      <svg xmlns="http://www.w3.org/2000/svg" width="260" height="110" viewBox="0 0 260 110" stroke="#30363d" fill="#e3e6ea">
        <rect x="30" y="70" width="200" height="20"/>
        <rect x="85" y="25" width="90" height="45"/>
        <path d="M85 58l-12 12h12zM175 58l12 12h-12z" fill="#30363d"/>
        <path d="M73 70v10" stroke="#d55e00" stroke-width="3"/>
        <path d="M73 8v10m0-5h114m0-5v10" stroke="#0072b2" fill="none"/>
        <path d="M25 80H4m0 0l8-5v10zM235 80h21m0 0l-8-5v10z" fill="#30363d"/>
      </svg>
    model: {type: en1993-1-9}
  transverse-attachment:
    description: A stiffener or attachment welded across the stress
    confirmed: one-source
    inputs:
      length: {doc: Distance from toe to toe, unit: mm, example: 40}
    rules:
      - {when: length <= 50, category: 80}
      - {when: length <= 80, category: 71}
    sketch: |
      <svg xmlns="http://www.w3.org/2000/svg" width="260" height="110" viewBox="0 0 260 110" stroke="#30363d" fill="#e3e6ea">
        <rect x="30" y="70" width="200" height="20"/>
        <rect x="122" y="25" width="16" height="45"/>
        <path d="M122 58l-12 12h12zM138 58l12 12h-12z" fill="#30363d"/>
        <path d="M110 70v10" stroke="#d55e00" stroke-width="3"/>
        <path d="M110 8v10m0-5h40m0-5v10" stroke="#0072b2" fill="none"/>
        <path d="M25 80H4m0 0l8-5v10zM235 80h21m0 0l-8-5v10z" fill="#30363d"/>
      </svg>
    model: {type: en1993-1-9}
  transverse-butt-weld:
    description: A transverse butt weld of category 80, with the size effect
    confirmed: one-source
    inputs:
      plate: {doc: Plate thickness, unit: mm, example: 25}
    sketch: |
      <svg xmlns="http://www.w3.org/2000/svg" width="260" height="110" viewBox="0 0 260 110" stroke="#30363d" fill="#e3e6ea">
        <rect x="30" y="70" width="200" height="20"/>
        <path d="M115 70q15-10 30 0l-10 10l10 10q-15 10-30 0l10-10z" fill="#30363d"/>
        <path d="M114 70v9" stroke="#d55e00" stroke-width="3"/>
        <path d="M25 80H4m0 0l8-5v10zM235 80h21m0 0l-8-5v10z" fill="#30363d"/>
      </svg>
    model: {type: en1993-1-9, category: 80, thickness: plate}
  weld-root:
    description: The root of a load-carrying fillet or partial-penetration weld (36*)
    model: {type: en1993-1-9, category: 36}
  lap-joint:
    description: The overlapping plates of a lap joint (45*)
    model: {type: en1993-1-9, category: 45}
  cover-plate:
    description: The end of a cover plate that is thinner than its flange (56*)
    confirmed: one-source
    inputs:
      flange: {doc: Flange thickness, unit: mm, example: 20}
    rules:
      - {when: flange <= 20, category: 56}
    model: {type: en1993-1-9}
  shear-100:
    description: Shear stress, category 100
    model: {type: en1993-1-9, category: 100, stress: shear}
  shear-80:
    description: Shear stress, category 80
    model: {type: en1993-1-9, category: 80, stress: shear}
  stud:
    description: A welded stud in shear
    confirmed: one-source
    model: {type: en1993-1-9, category: 90, stress: stud}
