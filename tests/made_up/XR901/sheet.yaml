format: 1
name: XR901
date: 2002-03-04
title: Ring, retaining, internal, wire (made up)
ring: wire ring
mounts_on: bore
materials:
  wire: {name: music wire}
variants:
  plain: {material: wire}
dimensions:
  title: Sizes
  columns:
    A: {name: Bore diameter, role: size, limit: reference}
    F: {name: Groove diameter, role: groove_diameter, limit: reference}
    N: {name: Groove width, role: groove_width, limit: reference}
