# yaml-language-server: $schema=../procurement.schema.json
title: MIL-DTL-21248C, Type I, Class 10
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
    limits:
      - {sizes: .394 to .750, at_most: .016}
      - {sizes: .781 to 1.500, at_most: .031}
      - {sizes: 1.562 to 2.000, at_most: .047}
  set:
    name: Permanent set
    clause: Table XVI
    not_seen: true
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
