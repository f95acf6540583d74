inputs:
  Q: {key: load, name: Thrust load, unit: lbf}
  k: {key: factor, name: Safety factor, default: 3, recommended: 3}
clauses:
  ring_shear:
    clause: "4.1"
    title: Ring shear
    steps:
      ring_shear: {symbol: Q_r, name: Ring shear load, formula: pi*Ds*t*tau/(3*k), unit: lbf, round: down, limits_thrust: true}
    checks:
      - {name: Ring shear, demand: Q, capacity: Q_r}
plots:
  load: {title: Load against size, quantity: Load, series: [Q_r]}
