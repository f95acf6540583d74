// A plot's file holds its scales in both units, and shows those in SI when its address ends in #si.

document.addEventListener("ringbook:units", () => {
  const fragment = document.documentElement.dataset.units === "si" ? "#si" : "";
  for (const image of document.querySelectorAll(".plot img")) {
    const source = image.getAttribute("src") ?? "";
    const wanted = source.split("#")[0] + fragment;
    if (wanted !== source) image.setAttribute("src", wanted);
  }
});
