// Inputs that are chosen rather than typed. A value from the address that is not on offer is shown too, never dropped.
import { element, patch } from "../../common/dom.js";

/** @import { Child } from "../../common/dom.js" */

/**
 * @param {string} id
 * @param {string} label
 * @param {(value: string) => void} onChoice
 */
export function createChoice(id, label, onChoice) {
  const select = element("select", { id, "aria-describedby": `${id}-message` });
  const message = element("p", { class: "message", id: `${id}-message` });
  select.addEventListener("change", () => onChoice(select.value));

  /**
   * @param {[value: string, text: string][]} offered
   * @param {string} chosen
   * @param {Child} remark
   */
  function show(offered, chosen, remark = "") {
    const isStray = !offered.some(([value]) => value === chosen);
    const options = isStray ? [...offered, [chosen, `${chosen} (not known)`]] : offered;
    patch(
      select,
      options.map(([value, text]) => element("option", { value }, text)),
    );
    select.value = chosen;
    select.setAttribute("aria-invalid", String(isStray));
    patch(message, isStray ? "Choose one of the others." : remark);
    message.dataset.level = isStray ? "error" : "";
  }

  return {
    node: element("div", { class: "field", "data-key": id }, element("label", { for: id }, label), select, message),
    show,
  };
}

/** @param {(keys: string[]) => void} onChoice */
export function createServiceChoice(onChoice) {
  const node = element("fieldset");
  const boxes = () => [...node.querySelectorAll("input")];
  node.addEventListener("change", () =>
    onChoice(
      boxes()
        .filter((box) => box.checked)
        .map((box) => box.value),
    ),
  );

  /**
   * @param {Record<string, string>} conditions
   * @param {string[]} chosen
   */
  function show(conditions, chosen) {
    const strays = chosen.filter((key) => !Object.hasOwn(conditions, key)).map((key) => [key, `in “${key}” service`]);
    const offered = [...Object.entries(conditions), ...strays];
    const labels = offered.map(([value, text]) =>
      element("label", { class: "choice" }, element("input", { type: "checkbox", name: "service", value }), ` ${text}`),
    );
    patch(node, [element("legend", {}, "The ring is used"), labels]);
    node.hidden = !offered.length;
    for (const box of boxes()) box.checked = chosen.includes(box.value);
  }

  return { node, show };
}
