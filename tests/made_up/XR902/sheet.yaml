format: 1
name: XR902
date: 2003-04-05
title: Ring, retaining, external, push-on (made up)
ring: push-on ring
mounts_on: shaft
groove: none
sources:
  vendor: {title: A made-up vendor's catalogue}
materials:
  steel: {name: spring steel}
variants:
  plain: {material: steel}
dimensions:
  title: Sizes
  columns:
    Ds: {name: Shaft diameter, role: size}
    OD: {name: Outside diameter}
    t: {name: Thickness, role: thickness}
    Q_g:
      name: Grip
      unit: lbf
      places: 0
      limit: reference
      standing: elsewhere
      reason: The sheet gives no load.
      source: vendor
