# yaml-language-server: $schema=../procurement.schema.json
title: MIL-DTL-21248C, Type III, Class 1
reading: >-
  The specification sheet invokes MIL-R-21248, and later specification sheets cite MIL-DTL-21248 in its place. Only pages 27, 29 and 30 of a public
  copy of revision C were model-read.
source: procurement

requirements:
  pitch:
    name: Pitch (helix)
    clause: 3.5.4.5.1
    limits:
      - {at_most: 2, times: T}
  kink:
    name: Radial kink
    clause: Table XV
    not_seen: true
  set:
    name: Permanent set
    clause: Table XVI
    role: set
    limits:
      - {sizes: 1.000 to 3.500, at_most: 3.0, percent_of: D}
      - {sizes: 3.543 to 10.000, at_most: 2.5, percent_of: D}
  cracks:
    name: Cracks after the set test
    clause: 3.5.4.6
    text: None.
  set_test:
    name: Method of the set test
    not_seen: true
  dish:
    name: Dish and burrs
    not_seen: true

hardness_test: >-
  Test after the set test, near the middle of the widest section, with any coating stripped from both faces (4.3.2.1.2).
lot: A lot is one type, class, size, material and finish (4.2.1).
sampling:
  - {checks: Visual and dimensional, clause: 4.2.2, plan: ASQ Z1.4 Level II}
  - {checks: Set and hardness, clause: 4.2.3, plan: ASQ Z1.4 Level S-3, small_lots: {under: 26, percent: 10}}
