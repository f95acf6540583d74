// Copy and print buttons.
(() => {
  const CONFIRMATION_MS = 1500;

  // A site built without its URL learns its address here.
  for (const link of document.querySelectorAll("[data-own-address]")) link.textContent = location.href.split(/[?#]/)[0] + link.dataset.ownAddress;
  for (const button of document.querySelectorAll("[data-print]")) button.addEventListener("click", () => window.print());

  for (const button of document.querySelectorAll(".copyable button")) {
    const word = button.firstChild;
    button.setAttribute("aria-live", "polite");
    button.addEventListener("click", async () => {
      const text = [...button.closest(".copyable").querySelectorAll("pre")].find((each) => each.offsetParent);
      try {
        await navigator.clipboard.writeText(text.textContent);
        word.data = "Copied";
      } catch {
        // There is no clipboard on plain http, so the text is selected for the reader to copy.
        getSelection().selectAllChildren(text);
        word.data = document.execCommand("copy") ? "Copied" : "Selected";
      }
      setTimeout(() => (word.data = "Copy"), CONFIRMATION_MS);
    });
  }
})();
