// Results under a search box. The index loads only once someone starts to search.
(() => {
  let loading;

  function whenLoaded(action) {
    if (ringbook.searchResults) return action();
    loading ??= new Promise((resolve) => {
      document.head.append(Object.assign(document.createElement("script"), { src: `${ringbook.root}assets/search.js`, onload: resolve }));
    });
    return loading.then(action);
  }

  function moveFocus(form, step) {
    const stops = [form.elements.q, ...form.querySelectorAll(".search-results a")];
    stops.at((stops.indexOf(document.activeElement) + step) % stops.length).focus();
  }

  for (const panel of document.querySelectorAll(".search-results")) {
    const form = panel.closest("form");
    const input = form.elements.q;
    const show = () => {
      panel.hidden = !input.value.trim() || !form.contains(document.activeElement);
      if (!panel.hidden) panel.replaceChildren(...ringbook.searchResults.brief(input.value));
    };
    panel.setAttribute("aria-live", "polite");
    // Safari does not focus a clicked link, which would close the panel before the click lands.
    panel.addEventListener("mousedown", (event) => event.preventDefault());
    input.addEventListener("input", () => whenLoaded(show));
    form.addEventListener("focusin", (event) => form.contains(event.relatedTarget) || whenLoaded(show));
    form.addEventListener("focusout", (event) => {
      if (!form.contains(event.relatedTarget)) panel.hidden = true;
    });
    form.addEventListener("keydown", (event) => {
      if (event.key === "Escape") {
        input.focus();
        panel.hidden = true;
      } else if ((event.key === "ArrowDown" || event.key === "ArrowUp") && !panel.hidden) {
        event.preventDefault();
        moveFocus(form, event.key === "ArrowDown" ? 1 : -1);
      }
    });
    // Until the index has loaded the form goes to find.html, which answers in the same way.
    form.addEventListener("submit", (event) => {
      const destination = ringbook.searchResults?.destination(input.value);
      if (!destination) return;
      event.preventDefault();
      panel.hidden = true;
      location.assign(destination);
    });
  }
})();
