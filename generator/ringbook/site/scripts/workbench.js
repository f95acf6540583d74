// What the calculator and the selector share: fields that live in the address, and the choice of groove material.
ringbook.Workbench = class {
  constructor(root, onChange) {
    this.address = new URLSearchParams(location.search);
    this.entries = new Map();
    this.fields = [];
    this.onChange = onChange;
    // With no yield strength in the address, the default one is the first preset's.
    this.presetName = this.address.get("preset") ?? (this.address.has("yield") ? "" : ringbook.design.presets[0].name);
    this.tolerances = root.querySelector("#tolerances");
    this.tolerances.value = this.address.get("tolerances") === "worst" ? "worst" : "";
    if (this.address.get("units") === "si") ringbook.showUnits("si");
    root.querySelector("form").addEventListener("submit", (event) => event.preventDefault());
    this.serviceBoxes = [...root.querySelectorAll("[name=service]")];
    for (const box of this.serviceBoxes) box.checked = (this.address.get("service") ?? "").split(" ").includes(box.value);
    for (const control of [this.tolerances, ...this.serviceBoxes]) control.addEventListener("change", onChange);
    document.addEventListener("ringbook:units", () => {
      for (const field of this.fields) field.showText();
      onChange();
    });
  }

  get worstCase() {
    return this.tolerances.value === "worst";
  }

  get services() {
    return this.serviceBoxes.filter((box) => box.checked).map((box) => box.value);
  }

  field(key) {
    return this.fields.find((field) => field.spec.key === key);
  }

  entry(spec) {
    const name = [spec.key, spec.unit, spec.default, spec.scope].join();
    if (!this.entries.has(name)) this.entries.set(name, ringbook.Field.entry(spec, this.address));
    return this.entries.get(name);
  }

  // The nodes for one more field. The yield strength brings its presets and the sheets' limits of use.
  add(spec, limitsOfUse = []) {
    const field = new ringbook.Field(spec, this.entry(spec), this.onChange);
    this.fields.push(field);
    if (spec.key !== "yield") return [field.node];
    const { element, design } = ringbook;
    this.presets = element("select", { id: "preset", "aria-describedby": "preset-message" },
      design.presets.map(({ name }) => element("option", {}, name)), element("option", { value: "" }, "My own figure"));
    this.presets.addEventListener("change", () => {
      const preset = design.presets[this.presets.selectedIndex];
      this.presetName = preset?.name ?? "";
      for (const [key, value] of Object.entries(preset?.inputs ?? {})) this.field(key)?.set(String(value), "ip");
      if (!preset) field.input.select();
      this.onChange();
    });
    const message = ["Presets are typical values, not the sheets'.", ...limitsOfUse.slice(0, 1)].join(" ");
    const label = element("label", { for: "preset" }, "Groove material");
    return [element("div", { class: "field" }, label, this.presets, element("p", { class: "message", id: "preset-message" }, message)), field.node];
  }

  // Only a preset that was chosen: a typed figure that happens to equal one says nothing about the material.
  get preset() {
    return ringbook.design.presets.find((preset) => preset.name === this.presetName && preset.inputs.yield === this.field("yield")?.read().value);
  }

  // Symbol to value for one sheet: NaN where the text is unusable, so that it is never taken as "not given".
  inputsFor(sheet) {
    const read = Object.entries(sheet.inputs).map(([symbol, { key }]) => [symbol, this.field(key)?.read() ?? {}]);
    return Object.fromEntries(read.filter(([, each]) => each.error || each.value).map(([symbol, each]) => [symbol, each.value ?? NaN]));
  }

  query(own) {
    const texts = this.fields.map((field) => [field.spec.key, field.addressText()]);
    const preset = this.field("yield")?.addressText() && this.preset?.name;
    const choices = { preset, service: this.services.join(" "), tolerances: this.tolerances.value, units: ringbook.system() === "si" ? "si" : "" };
    const chosen = (entries) => Object.entries(entries).filter(([, value]) => value);
    return new URLSearchParams([...chosen(own), ...texts.filter(([, text]) => text !== null), ...chosen(choices)]);
  }

  // Call after every change. `verdict` is repeated in a bar that stays in view on a narrow screen.
  settle(own, verdict) {
    if (this.presets) this.presets.value = this.preset?.name ?? "";
    const bar = document.getElementById("verdict-bar");
    Object.assign(bar, { hidden: !verdict, textContent: verdict ?? "" });
    const url = new URL(location.href);
    url.search = this.query(own);
    // Changing the address is slow, so it waits until the result is on its way to the screen.
    clearTimeout(this.pendingAddress);
    this.pendingAddress = setTimeout(() => history.replaceState(null, "", url));
    return url.href;
  }
};
