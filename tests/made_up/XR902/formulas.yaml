inputs:
  Q: {key: load, name: Thrust load, unit: lbf}
  k: {key: factor, name: Safety factor, default: 3, recommended: 3}
clauses:
  grip:
    clause: V1
    title: Grip on the shaft
    standing: elsewhere
    reason: The sheet has no formula.
    source: vendor
    steps:
      grip: {symbol: Q_a, name: Working grip, formula: Q_g/k, unit: lbf, round: down, limits_thrust: true}
    checks:
      - {name: Grip, demand: Q, capacity: Q_a}
plots:
  grip: {title: Grip against size, quantity: Load, series: [Q_a]}
