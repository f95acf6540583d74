// One input for an amount. It keeps the text as it was typed, so switching units back and forth never drifts a value.
ringbook.Field = class {
  // `entry` is { text, system }. It outlives the field, which is rebuilt when the sheet changes.
  constructor(spec, entry, onChange) {
    const { element } = ringbook;
    Object.assign(this, { spec, entry, onChange });
    const id = `input-${spec.key}`;
    this.input = element("input", { id, name: spec.key, autocomplete: "off", spellcheck: "false", maxlength: 60, "aria-describedby": `${id}-message` });
    this.unitLabel = element("span", { class: "quiet" });
    this.message = element("p", { class: "message", id: `${id}-message` });
    this.node = element("div", { class: "field" }, element("label", { for: id }, spec.name, this.unitLabel), this.input, this.message);
    this.input.addEventListener("input", () => {
      Object.assign(entry, { text: this.input.value, system: ringbook.system() });
      onChange();
    });
    this.showText();
  }

  // An entry from the address, where a bare number is in the units that the address names.
  static entry(spec, address) {
    const typed = address.get(spec.key)?.slice(0, 60);
    if (typed === undefined) return { text: spec.default ? String(spec.default) : "", system: "ip" };
    const system = address.get("units") === "si" ? "si" : "ip";
    const ownUnit = ["ip", "si"].find((each) => spec.unit && typed.endsWith(` ${ringbook.amounts.labelOf(spec.unit, each)}`));
    return ownUnit ? { text: typed.slice(0, typed.lastIndexOf(" ")), system: ownUnit } : { text: typed, system };
  }

  // { value } when usable, { error } when not, and neither when left empty.
  read() {
    const state = [this.entry.system, ringbook.system(), this.entry.text].join();
    if (this.last?.state !== state) this.last = { state, reading: this.interpret() };
    return this.last.reading;
  }

  interpret() {
    const { spec, entry } = this;
    const { parse, plain } = ringbook.amounts;
    const shown = (value) => plain(value, spec.unit, ringbook.system());
    if (!entry.text.trim()) return spec.default ? { error: `Enter a value. The default is ${shown(spec.default)}.` } : {};
    const parsed = parse(entry.text, spec.unit, entry.system);
    const [low, high] = spec.range;
    if (parsed.value < low || parsed.value > high) return { error: `That is not plausible. Enter ${shown(low)} to ${shown(high)}.` };
    return parsed;
  }

  set(text, system) {
    Object.assign(this.entry, { text, system });
    this.showText();
  }

  showText() {
    const { amounts, system } = ringbook;
    const { unit } = this.spec;
    const { value } = amounts.parse(this.entry.text, unit, this.entry.system);
    const converted = value && amounts.labelOf(unit, system()) !== amounts.labelOf(unit, this.entry.system);
    this.input.value = converted ? amounts.plainNumber(value, unit, system()) : this.entry.text;
    this.unitLabel.textContent = unit ? `, ${amounts.labelOf(unit, system())}` : "";
  }

  // What goes in the address: the text with its unit, or null when it is the default.
  addressText() {
    const { spec, entry } = this;
    const { value, unitTyped } = ringbook.amounts.parse(entry.text, spec.unit, entry.system);
    if (spec.default ? value === spec.default : !entry.text.trim()) return null;
    const label = value && !unitTyped ? ringbook.amounts.labelOf(spec.unit, entry.system) : "";
    return `${entry.text.trim()} ${label}`.trim();
  }

  get warning() {
    return this.read().value < this.spec.recommended ? `${this.spec.name} is below the ${this.spec.recommended} that the sheet recommends.` : "";
  }

  // `problem` is a fault that only the calculation can see.
  showMessage(problem = "") {
    const { element, amounts } = ringbook;
    const { value, error = problem, choices = [] } = this.read();
    const { unit, note } = this.spec;
    const systems = ringbook.system() === "si" ? ["si", "ip"] : ["ip", "si"];
    const understood = value ? `= ${[...new Set(systems.map((system) => amounts.plain(value, unit, system)))].join(" = ")}` : "";
    const buttons = choices.map((choice) => {
      const button = element("button", { type: "button", class: "button" }, choice);
      button.addEventListener("click", () => {
        this.set(choice, ringbook.system());
        this.input.focus();
        this.onChange();
      });
      return button;
    });
    const hint = !value || value === this.spec.default ? note || (value ? "" : "Not given.") : "";
    const reminder = error && !value && !this.spec.default && !choices.length && this.entry.text.trim() ? note : "";
    const text = [understood, error || this.warning || hint].filter(Boolean).join(". ");
    ringbook.update(this.message, [reminder ? `${text} ${reminder}` : text, ...buttons]);
    this.message.dataset.level = error ? "error" : this.warning && "warning";
    this.input.setAttribute("aria-invalid", Boolean(error));
  }
};

ringbook.system = () => document.documentElement.dataset.units;
