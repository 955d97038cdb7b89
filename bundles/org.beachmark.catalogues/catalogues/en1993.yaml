format: 1
catalogue: en1993
title: EN 1993-1-9 details
source: EN 1993-1-9, from public transcriptions
edition: "2005"
confirmed: two-sources
keywords: [eurocode, eurocode 3, EC3, detail category, bridge]

entries:
  longitudinal-attachment:
    label: Longitudinal attachment
    description: An attachment welded along the stress; the longer, the weaker
    keywords: [gusset, stiffener, lug, fillet weld]
    confirmed: one-source
    inputs:
      length: {label: Attachment length, symbol: L, doc: Length of the attachment along the stress, unit: mm, example: 100}
    rules:
      - {when: length <= 50, category: 80}
      - {when: length <= 80, category: 71}
      - {when: length <= 100, category: 63}
      - {when: length > 100, category: 56}
    sketch: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 330 180">
        <text class="caption" x="4" y="10">Side view</text>
        <rect class="body" x="50" y="70" width="230" height="18"/>
        <rect class="body" x="112" y="32" width="106" height="38"/>
        <path class="weld" d="M102 70l10-10h106l10 10z"/>
        <path class="crack" d="M102 70v10"/>
        <line class="load" x1="46" y1="79" x2="10" y2="79" data-symbol="Δσ"/>
        <line class="load" x1="284" y1="79" x2="320" y2="79" data-symbol="Δσ"/>
        <line data-input="length" x1="112" y1="32" x2="218" y2="32" data-offset="10"/>
        <text class="caption" x="4" y="105">From above</text>
        <rect class="body" x="50" y="116" width="230" height="58"/>
        <rect class="weld" x="102" y="132" width="126" height="26" rx="10"/>
        <rect class="body" x="112" y="140" width="106" height="10"/>
        <path class="crack" d="M102 129q-4 16 0 32"/>
        <line class="load" x1="46" y1="145" x2="10" y2="145" data-symbol="Δσ"/>
        <line class="load" x1="284" y1="145" x2="320" y2="145" data-symbol="Δσ"/>
      </svg>
    model: {type: en1993-1-9}
  transverse-attachment:
    label: Transverse attachment
    description: A stiffener or attachment welded across the stress
    keywords: [stiffener, diaphragm, fillet weld, T-joint]
    confirmed: one-source
    inputs:
      length: {label: Toe to toe, symbol: L, doc: Distance from toe to toe, unit: mm, quantity: [toe to toe], example: 40}
    rules:
      - {when: length <= 50, category: 80}
      - {when: length <= 80, category: 71}
    sketch: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 330 180">
        <text class="caption" x="4" y="10">Side view</text>
        <rect class="body" x="50" y="70" width="230" height="18"/>
        <rect class="body" x="157" y="32" width="16" height="38"/>
        <path class="weld" d="M143 70h14v-14zM187 70h-14v-14z"/>
        <path class="crack" d="M143 70v10"/>
        <line class="load" x1="46" y1="79" x2="10" y2="79" data-symbol="Δσ"/>
        <line class="load" x1="284" y1="79" x2="320" y2="79" data-symbol="Δσ"/>
        <line data-input="length" x1="143" y1="70" x2="187" y2="70" data-offset="48"/>
        <text class="caption" x="4" y="105">From above</text>
        <rect class="body" x="50" y="116" width="230" height="58"/>
        <rect class="weld" x="143" y="116" width="44" height="58"/>
        <rect class="body" x="157" y="116" width="16" height="58"/>
        <path class="crack" d="M141 131v28"/>
        <line class="load" x1="46" y1="145" x2="10" y2="145" data-symbol="Δσ"/>
        <line class="load" x1="284" y1="145" x2="320" y2="145" data-symbol="Δσ"/>
      </svg>
    model: {type: en1993-1-9}
  transverse-butt-weld:
    label: Transverse butt weld
    description: A transverse butt weld of category 80, with the size effect
    keywords: [splice, full penetration]
    confirmed: one-source
    inputs:
      plate: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], example: 25}
    sketch: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 330 180">
        <text class="caption" x="4" y="10">Side view</text>
        <rect class="body" x="50" y="42" width="230" height="36"/>
        <path class="weld" d="M145 42q20-11 40 0l-16 18l16 18q-20 11-40 0l16-18z"/>
        <path class="crack" d="M144 42v15"/>
        <line class="load" x1="46" y1="60" x2="10" y2="60" data-symbol="Δσ"/>
        <line class="load" x1="284" y1="60" x2="320" y2="60" data-symbol="Δσ"/>
        <line data-input="plate" x1="215" y1="42" x2="215" y2="78"/>
        <text class="caption" x="4" y="105">From above</text>
        <rect class="body" x="50" y="116" width="230" height="58"/>
        <rect class="weld" x="145" y="116" width="40" height="58"/>
        <path class="crack" d="M143 131v28"/>
        <line class="load" x1="46" y1="145" x2="10" y2="145" data-symbol="Δσ"/>
        <line class="load" x1="284" y1="145" x2="320" y2="145" data-symbol="Δσ"/>
      </svg>
    model: {type: en1993-1-9, category: 80, thickness: plate}
  weld-root:
    label: Weld root
    description: The root of a load-carrying fillet or partial-penetration weld (36*)
    keywords: [cruciform joint, throat, fillet weld]
    sketch: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 330 160">
        <text class="caption" x="4" y="10">Side view</text>
        <rect class="body" x="152" y="18" width="26" height="124"/>
        <rect class="body" x="50" y="67" width="100" height="26"/>
        <rect class="body" x="180" y="67" width="100" height="26"/>
        <path class="weld" d="M152 67h-20l20-20zM152 93h-20l20 20zM178 67h20l-20-20zM178 93h20l-20 20z"/>
        <path class="crack" d="M151 67l-7-9M151 93l-7 9"/>
        <line class="load" x1="46" y1="80" x2="10" y2="80" data-symbol="Δσ"/>
        <line class="load" x1="284" y1="80" x2="320" y2="80" data-symbol="Δσ"/>
        <text class="caption" x="4" y="152">The crack grows from the root through the weld</text>
      </svg>
    model: {type: en1993-1-9, category: 36}
  lap-joint:
    label: Lap joint
    description: The overlapping plates of a lap joint (45*)
    keywords: [splice plate, overlap, fillet weld]
    sketch: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 330 180">
        <text class="caption" x="4" y="10">Side view</text>
        <rect class="body" x="50" y="48" width="105" height="16"/>
        <rect class="body" x="175" y="48" width="105" height="16"/>
        <rect class="body" x="95" y="37" width="140" height="11"/>
        <rect class="body" x="95" y="64" width="140" height="11"/>
        <path class="weld" d="M95 41h52v7h-52zM183 41h52v7h-52zM95 64h52v7h-52zM183 64h52v7h-52z"/>
        <path class="crack" d="M149 37v11"/>
        <line class="load" x1="46" y1="56" x2="10" y2="56" data-symbol="Δσ"/>
        <line class="load" x1="284" y1="56" x2="320" y2="56" data-symbol="Δσ"/>
        <text class="caption" x="4" y="95">From above</text>
        <rect class="body" x="50" y="106" width="105" height="68"/>
        <rect class="body" x="175" y="106" width="105" height="68"/>
        <rect class="body" x="95" y="120" width="140" height="40"/>
        <path class="weld" d="M95 113h52v7h-52zM183 113h52v7h-52zM95 160h52v7h-52zM183 160h52v7h-52z"/>
        <path class="crack" d="M148 120l1 15"/>
        <line class="load" x1="46" y1="140" x2="10" y2="140" data-symbol="Δσ"/>
        <line class="load" x1="284" y1="140" x2="320" y2="140" data-symbol="Δσ"/>
      </svg>
    model: {type: en1993-1-9, category: 45}
  cover-plate:
    label: Cover plate
    description: The end of a cover plate that is thinner than its flange (56*)
    keywords: [doubler, girder, beam]
    confirmed: one-source
    inputs:
      flange: {label: Flange thickness, symbol: t, doc: Flange thickness, unit: mm, quantity: [plate thickness], example: 20}
    rules:
      - {when: flange <= 20, category: 56}
    sketch: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 330 160">
        <text class="caption" x="4" y="10">Side view</text>
        <path class="body" d="M50 86h230l-3 16l5 16l-2 18q-58-10-115 0t-115 0l2-18l-5-16z"/>
        <rect class="body" x="50" y="60" width="230" height="26"/>
        <rect class="body" x="170" y="44" width="110" height="16"/>
        <path class="weld" d="M154 60l16-16v16z"/>
        <path class="weld" d="M170 53h110v7h-110z"/>
        <path class="crack" d="M154 60v13"/>
        <line class="load" x1="46" y1="73" x2="10" y2="73" data-symbol="Δσ"/>
        <line class="load" x1="284" y1="73" x2="320" y2="73" data-symbol="Δσ"/>
        <line data-input="flange" x1="128" y1="86" x2="128" y2="60"/>
        <text class="caption" x="196" y="34">Cover plate</text>
        <text class="caption" x="205" y="73">Flange</text>
        <text class="caption" x="205" y="108">Web</text>
      </svg>
    model: {type: en1993-1-9}
  shear-100:
    label: Shear, category 100
    description: Shear stress, category 100
    sketch: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 330 160">
        <text class="caption" x="4" y="10">For example, the web of a rolled beam</text>
        <rect class="body" x="50" y="36" width="230" height="100"/>
        <rect class="body" x="50" y="26" width="230" height="10"/>
        <rect class="body" x="50" y="136" width="230" height="10"/>
        <path class="guide" d="M137 63h56v50h-56z"/>
        <path class="crack" d="M152 76l26 24"/>
        <line class="load" x1="139" y1="57" x2="191" y2="57" data-symbol="Δτ"/>
        <line class="load" x1="191" y1="119" x2="139" y2="119"/>
        <line class="load" x1="200" y1="111" x2="200" y2="65"/>
        <line class="load" x1="130" y1="65" x2="130" y2="111"/>
      </svg>
    model: {type: en1993-1-9, category: 100, stress: shear}
  shear-80:
    label: Shear, category 80
    description: Shear stress, category 80
    sketch: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 330 160">
        <text class="caption" x="4" y="10">For example, a fillet weld between web and flange</text>
        <path class="body" d="M50 112l2-24l-4-24l2-26q58-10 115 0t115 0l2 26l-4 24l2 24z"/>
        <rect class="body" x="50" y="112" width="230" height="24"/>
        <rect class="weld" x="50" y="96" width="230" height="16"/>
        <path class="crack" d="M135 105l20-3l20 3l20-2"/>
        <line class="load" x1="125" y1="84" x2="205" y2="84" data-symbol="Δτ"/>
        <line class="load" x1="205" y1="124" x2="125" y2="124"/>
        <text class="caption" x="60" y="60">Web</text>
        <text class="caption" x="60" y="124">Flange</text>
      </svg>
    model: {type: en1993-1-9, category: 80, stress: shear}
  stud:
    label: Stud in shear
    description: A welded stud in shear
    keywords: [shear connector, composite]
    confirmed: one-source
    sketch: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 330 160">
        <text class="caption" x="4" y="10">Side view</text>
        <rect class="body" x="50" y="116" width="230" height="24"/>
        <rect class="body" x="153" y="34" width="24" height="82"/>
        <rect class="body" x="143" y="22" width="44" height="12"/>
        <path class="weld" d="M143 116q0-11 10-11h24q10 0 10 11z"/>
        <path class="crack" d="M152 104l15 3"/>
        <line class="load" x1="96" y1="88" x2="146" y2="88" data-symbol="Δτ"/>
        <line class="load" x1="46" y1="128" x2="10" y2="128"/>
        <text class="caption" x="194" y="60">Headed stud</text>
        <text class="caption" x="215" y="128">Flange</text>
      </svg>
    model: {type: en1993-1-9, category: 90, stress: stud}
