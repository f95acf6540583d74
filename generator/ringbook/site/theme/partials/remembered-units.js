// Runs before the first paint, so that nothing moves when the remembered units apply.
document.documentElement.dataset.units = "ip";
try {
  if (localStorage.getItem("ringbook.units") === "si") document.documentElement.dataset.units = "si";
} catch {
  // Storage is blocked; inch-pound stands.
}
