format: 1
title: Life from a record

models:
  record:
    description: Which record of stress or strain? It is counted by rainflow, and taken as typical of the whole life.
    type: history
    file: !sample gauge.csv
  detail:
    description: Which detail does the gauge stand at? Choose it by its picture, or give a curve of your own.
    use: !sample en1993/transverse-attachment
    length: !sample 40
    gammaMf: !sample 1.35

assessments:
  service:
    description: How long must it last? The stress factor takes the gauge's stress to the nominal stress at the detail.
    type: sn-damage
    spectrum: {use: record}
    curve: {use: detail}
    designYears: !sample 100

analyses:
  life: {type: deterministic, of: service}
