format: 1
name: XR900
revision: A
date: 2001-02-03
title: Ring, retaining, external, E-type (made up)
ring: E-ring
mounts_on: shaft
installation: radial
materials:
  bronze: {name: phosphor bronze}
variants:
  plain: {material: bronze}
  tinned: {material: bronze, finish: tin plate, finish_specification: Made-up specification 7}
dash_numbers: {digits: 3}
dimensions:
  title: Sizes
  columns:
    Ds: {name: Shaft diameter, role: size, limit: reference}
    OD: {name: Outside diameter, limit: reference}
    t: {name: Thickness, role: thickness}
    Dg: {name: Groove diameter, role: groove_diameter}
    w: {name: Groove width, role: groove_width, limit: min}
tables:
  shear: {title: Shear strength, symbol: tau, name: Shear strength, unit: psi, places: 0}
relations:
  - {rule: Dg < Ds < OD, meaning: the ring stands above the shaft}
