format: 1
name: XR903
date: 2004-05-06
title: Ring, retaining, external, bowed (made up)
ring: bowed ring
mounts_on: shaft
groove: optional
profile: bowed
materials:
  steel: {name: spring steel}
variants:
  plain: {material: steel}
dimensions:
  title: Sizes
  columns:
    S: {name: Shaft diameter, role: size, limit: reference}
    E: {name: Large section height, role: large_section, limit: reference}
    T: {name: Thickness, role: thickness}
    G: {name: Groove diameter, role: groove_diameter}
    W: {name: Groove width, role: groove_width}
