// The form that stands in for the command's data flags. It offers the file's own columns and values.

const FIND = "Let kmcheck find it";
const UNITS = ["weeks", "months", "years"];

export class Options {
  #fields;
  #columns = [];
  #selects = new Map();

  constructor(fields) {
    this.#fields = fields;
  }

  /** Build the form anew for a data file, and for the arms that the documents name. */
  offer({ columns, arms }) {
    const chosen = new Map([...this.#selects].map(([name, select]) => [name, select.value]));
    this.#columns = columns;
    this.clear();
    const named = (kept) => kept.map(({ name, label }) => [name, label ? `${name}: ${label}` : name]);
    const labels = named(columns.filter((column) => column.values.length));
    this.#add("time", "Time", FIND, named(columns));
    this.#add("event", "Status", FIND, labels);
    this.#add("event-value", "The status that means an event", "1, or what is usual", [], "event");
    this.#add("censored-value", "The status that means censored", "The other one", [], "event");
    this.#add("group", "Arms", "One group", labels);
    this.#add("unit", "If times are in days, turn them into", "Leave them", UNITS.map((unit) => [unit, unit]));
    this.#add("entry", "Delayed entry", "None", named(columns));
    for (const number of [1, 2]) {
      this.#add(`where ${number}`, number === 1 ? "Keep the rows in which" : "And in which", "All rows", labels);
      this.#add(`value ${number}`, "has the value", "", [], `where ${number}`);
    }
    for (const number of [1, 2, 3]) this.#add(`stratum ${number}`, `Stratum ${number}`, "None", labels);
    if (arms.length > 1) this.#add("reference", "Hazard ratios are against", "As the document says", arms.map((arm) => [arm, arm]));
    for (const arm of arms) this.#add(`arm ${arm}`, `The document's “${arm}” is`, FIND, [], "group");
    for (const [name, value] of chosen) this.set(name, value);
  }

  clear() {
    this.#fields.replaceChildren();
    this.#selects.clear();
  }

  set(name, value) {
    const select = this.#selects.get(name);
    if (![...(select?.options ?? [])].some((option) => option.value === value)) return;
    select.value = value;
    select.dispatchEvent(new Event("change"));
  }

  /** Choose what these flags say, if the form has a list for each. Tell whether it has. */
  take(flags) {
    const names = flags.filter((_, index) => index % 2 === 0).map((flag) => flag.slice(2));
    const fits = names.length > 0 && new Set(names).size === names.length && names.every((name) => this.#selects.has(name));
    if (fits) names.forEach((name, index) => this.set(name, flags[2 * index + 1]));
    return fits;
  }

  /** Put the names of the form's lists in place of the flags in a message. */
  inOwnWords(message) {
    return message.replace(/--([a-z-]+)(?: (?:COLUMN=VALUE|COLUMN|CODE)\b)?/g, (flag, name) => {
      const select = this.#selects.get(name) ?? this.#selects.get(`${name} 1`);
      return select ? `“${select.parentElement.firstChild.textContent}”` : flag;
    });
  }

  /** The flags that the form stands for. */
  arguments() {
    const flags = [];
    for (const [name, { value }] of this.#selects) {
      const [kind, ...rest] = name.split(" ");
      const which = rest.join(" ");
      if (!value || kind === "value") continue;
      if (kind === "arm") flags.push("--arm", `${which}=${value}`);
      else if (kind !== "where") flags.push(`--${kind}`, value);
      else if (this.#value(`value ${which}`)) flags.push("--where", `${value}=${this.#value(`value ${which}`)}`);
    }
    return flags;
  }

  #value(name) {
    return this.#selects.get(name).value;
  }

  /** Add a list to choose from. One that `follows` another lists the values of that one's column. */
  #add(name, text, nothing, choices, follows) {
    const label = document.createElement("label");
    const select = document.createElement("select");
    const fill = (pairs) => select.replaceChildren(new Option(nothing, ""), ...pairs.map(([value, shown]) => new Option(shown, value)));
    select.name = name;
    fill(choices);
    label.append(text, select);
    this.#fields.append(label);
    this.#selects.set(name, select);
    if (!follows) return;
    label.hidden = true;
    this.#selects.get(follows).addEventListener("change", () => {
      const values = this.#columns.find((column) => column.name === this.#value(follows))?.values ?? [];
      fill(values.map((value) => [value, value]));
      label.hidden = !values.length;
    });
  }
}
