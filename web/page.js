// The page: takes the user's files, has the worker audit each, and shows the usual report.
import { Auditor, Cancelled } from "./auditor.js";
import { Options } from "./options.js";

const LARGEST_FILE = 256 * 2 ** 20; // The command's limit. A larger file is refused unread.
const FILLED_IN = "The data do not say what their columns mean, so kmcheck has filled in the lists above by their names. Check them, and press “Audit again”.";
const TONES = ["reproduced", "mismatch", "warning"]; // By the command's exit code.

const element = (id) => document.getElementById(id);
const auditor = new Auditor();
const options = new Options(element("option-fields"));

let documents = [];
let data = null;
let reading = []; // The flags of the curve that was chosen, where the data hold several.
let latestRun = 0;
let objectUrls = [];

/** Audit each document on its own. A later call, or Cancel, ends an earlier one. */
async function auditAll({ offerOptions = false, preset = {} } = {}) {
  const run = stop();
  element("results").replaceChildren();
  objectUrls.splice(0).forEach(URL.revokeObjectURL);
  const step = async (text, done, work) => {
    showWorking("Loading the checker…");
    await auditor.ready;
    if (run !== latestRun) throw new Cancelled();
    showWorking(text, done);
    return work();
  };
  try {
    if (data && offerOptions) {
      const offered = await step(`Reading ${data.name}…`, 0, askForChoices);
      options.offer(offered);
      Object.entries(preset).forEach(([name, value]) => options.set(name, value));
      element("options").hidden = !offered.columns.length;
      if (offered.message) return showResult(data, { exit_code: 2, message: offered.message });
    }
    for (const [index, file] of documents.entries()) {
      const position = documents.length > 1 ? `, ${index + 1} of ${documents.length}` : "";
      showResult(file, await step(`Auditing ${file.name}${position}…`, index, () => audit(file)));
    }
  } catch (error) {
    if (!(error instanceof Cancelled)) showResult({ name: "kmcheck" }, failure(error));
  } finally {
    if (run === latestRun) showIdle(documents.length ? "Done." : "Now choose a paper or a table.");
  }
}

function stop() {
  auditor.cancel();
  return ++latestRun;
}

function askForChoices() {
  if (data.size > LARGEST_FILE) return { columns: [], arms: [], message: tooLarge(data) };
  const files = documents.filter((file) => file.size <= LARGEST_FILE);
  return auditor.call("choices", [pathOf(data), files.map(pathOf)], [data, ...files]);
}

async function audit(file) {
  if (file.size > LARGEST_FILE) return { exit_code: 2, message: tooLarge(file) };
  if (file.name === data?.name) return { exit_code: 2, message: "The document and the data need different names." };
  const flags = data ? ["--data", pathOf(data), ...options.arguments(), ...reading] : [];
  try {
    return await auditor.call("audit", [[...flags, pathOf(file)]], data ? [file, data] : [file]);
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    return failure(error);
  }
}

const pathOf = (file) => (file.name.startsWith("-") ? `./${file.name}` : file.name);
const tooLarge = (file) => `${file.name}: is larger than the limit of 256 MiB`;
const failure = (error) => ({ exit_code: 2, message: `kmcheck could not do its work here, so there is no verdict: ${error.message}` });

function showResult(file, answer) {
  const result = element("result").content.firstElementChild.cloneNode(true);
  const conclusion = result.querySelector(".conclusion");
  const actions = result.querySelector(".actions");
  const isConfirmed = answer.record && JSON.parse(answer.record).coverage.recomputed > 0;
  result.dataset.exitCode = answer.exit_code;
  result.querySelector("h2").textContent = file.name;
  const isFilledIn = options.take(answer.advice ?? []);
  conclusion.textContent = isFilledIn ? FILLED_IN : answer.page ? answer.message : options.inOwnWords(answer.message);
  // Numbers that are merely not contradicted do not earn the look of a pass.
  conclusion.classList.add(answer.exit_code === 0 && !isConfirmed ? "unchecked" : TONES[answer.exit_code]);
  result.querySelector(".command").textContent = answer.command ?? "";
  result.querySelector(".typed").hidden = !answer.command;
  for (const offered of answer.readings ?? []) actions.append(readingButton(offered));
  if (answer.page) {
    const page = objectUrl(answer.page, "text/html");
    const record = objectUrl(answer.record, "application/json");
    actions.append(saveLink("Save the report", page, `${file.name}.audit.html`));
    actions.append(saveLink("Save the record", record, `${file.name}.audit.json`));
    result.append(reportFrame(page, file.name));
  }
  if (data && answer.exit_code !== 0) element("options").open = true;
  element("results").append(result);
  if (!result.previousElementSibling) (isFilledIn ? element("options") : result).scrollIntoView({ block: "start" });
}

function readingButton({ title, arguments: flags }) {
  const button = Object.assign(document.createElement("button"), { type: "button", textContent: title });
  button.onclick = () => {
    reading = [...reading, ...flags];
    auditAll();
  };
  return button;
}

function saveLink(textContent, href, download) {
  return Object.assign(document.createElement("a"), { textContent, href, download, className: "button" });
}

/** The report in a frame that runs no script, and that grows with its content. */
function reportFrame(src, name) {
  const frame = document.createElement("iframe");
  Object.assign(frame, { sandbox: "allow-same-origin", title: `Report on ${name}`, src });
  frame.onload = () => {
    const { body } = frame.contentDocument;
    new ResizeObserver(() => (frame.style.height = `${body.scrollHeight + 4}px`)).observe(body);
  };
  return frame;
}

function objectUrl(text, type) {
  objectUrls.push(URL.createObjectURL(new Blob([text], { type })));
  return objectUrls.at(-1);
}

function showWorking(text, done) {
  const progress = element("progress");
  if (done) progress.value = done / documents.length;
  else progress.removeAttribute("value");
  progress.hidden = element("cancel").hidden = false;
  element("status").textContent = text;
}

function showIdle(text) {
  element("progress").hidden = element("cancel").hidden = true;
  element("status").textContent = text;
}

function useDocuments(files, preset) {
  if (!files.length) return;
  documents = [...files];
  auditAll({ offerOptions: true, preset });
}

function useData(file) {
  data = file;
  reading = [];
  options.clear();
  element("options").hidden = true;
  element("data-name").hidden = !file;
  element("data-name").firstElementChild.textContent = file ? `Using ${file.name}.` : "";
}

async function example(name) {
  const response = await fetch(`examples/${name}`);
  return new File([await response.blob()], name);
}

element("files").onchange = ({ target }) => {
  useDocuments(target.files);
  target.value = ""; // So that the same file, once corrected, can be chosen again.
};
element("data").onchange = ({ target }) => {
  if (!target.files.length) return;
  useData(target.files[0]);
  target.value = "";
  auditAll({ offerOptions: true });
};
element("remove-data").onclick = () => {
  useData(null);
  auditAll();
};
element("paste").onsubmit = (event) => {
  event.preventDefault();
  useDocuments([new File([element("text").value], "pasted.txt")]);
};
element("options-form").onsubmit = (event) => {
  event.preventDefault();
  auditAll();
};
element("options-form").onchange = ({ target }) => {
  if (target.name.startsWith("where")) reading = [];
};
element("cancel").onclick = () => {
  stop();
  showIdle("Cancelled. What is not shown below was not audited.");
  element("status").focus(); // The button that had the focus is hidden now.
};
element("example-abstract").onclick = async () => {
  useData(null);
  useDocuments([await example("abstract.txt")]);
};
element("example-table").onclick = async () => {
  useData(await example("trial.csv"));
  const preset = { group: "TRTP", unit: "months", "where 1": "PARAMCD", "value 1": "PFS" };
  useDocuments([await example("table.txt")], preset);
};

document.ondragover = (event) => {
  event.preventDefault();
  document.body.classList.add("dragging");
};
document.ondragleave = () => document.body.classList.remove("dragging");
document.ondrop = (event) => {
  document.body.classList.remove("dragging");
  if (event.target === element("data") || !event.dataTransfer.files.length) return;
  event.preventDefault();
  useDocuments(event.dataTransfer.files);
};

auditor.ready.then(
  () => latestRun || showIdle("Ready."),
  (error) => showIdle(`The checker could not be loaded: ${error.message}. Reload the page to try again.`),
);
