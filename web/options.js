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
    this.#add("event-value", "The status that means an event", FIND, [], "event");
    this.#add("group", "Arms", "One group", labels);
    this.#add("unit", "If times are in days, turn them into", "Leave them", UNITS.map((unit) => [unit, unit]));
    this.#add("entry", "Delayed entry", "None", named(columns));
    for (const number of [1, 2]) {
      this.#add(`where ${number}`, number === 1 ? "Keep the rows in which" : "And in which", "All rows", labels);
      this.#add(`value ${number}`, "has the value", "", [], `where ${number}`);
    }
    for (const number of [1, 2, 3]) this.#add(`stratum ${number}`, `Stratum ${number}`, "None", labels);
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
