import { createEditor, createViewer, markError, setText } from "./editor.ts";
import { examples, nativeExample } from "./examples.ts";
import { ifStillResponding, markRunning, mayHaveFrozen } from "./freeze-mark.ts";
import { type Draft, keepForBack, openEntry, saveDraft, saveInAddress } from "./link.ts";
import { type Prepared, prepare } from "./program.ts";
import type { CodeError, Implementation } from "./protocol.ts";
import { Sandbox } from "./sandbox.ts";

const typingPause = 250;
const nothingDesugared = `// Nothing is desugared: the engine parses and evaluates JSX itself.
// It is this project's extension of engine262, not your browser's engine.`;
const frozenNotice = "This code may have frozen the page before. Edit it, or press Run.";

const element = (id: string) => document.getElementById(id) as HTMLElement;
const menu = element("examples") as HTMLSelectElement;
const nativeSwitch = element("native") as HTMLInputElement;
const notice = element("notice");
const editor = createEditor(element("source"), onEdit, saveAndRun);
const desugared = createViewer(element("desugared"), "Desugared code", "Script");
const value = createViewer(element("value"), "Value", "SingleExpression");
const sandbox = new Sandbox(element("rendered"));
let pendingRun: number | undefined;

function draft(): Draft {
  const implementation = nativeSwitch.checked ? "native" : "polyfill";
  return { source: editor.state.doc.toString(), implementation };
}

function showLog(text: string): void {
  const log = element("log");
  log.append(`${text}\n`);
  log.scrollTop = log.scrollHeight;
}

function showError(error?: CodeError): void {
  const place = error?.line ? `Line ${[error.line, error.column ?? []].flat().join(":")}: ` : "";
  element("problem").textContent = error ? place + error.message : "";
  markError(editor, error);
}

function showDownload(implementation: Implementation, state: "pending" | "done" | "failed"): void {
  const name = implementation === "native" ? "the native engine" : "the sandbox";
  const pending = `Downloading ${name}…`;
  if (state === "pending") notice.textContent = pending;
  else if (state === "failed") {
    notice.textContent = `Could not download ${name}. Check your connection, then press Run.`;
  } else if (notice.textContent === pending) notice.textContent = "";
}

function run(): void {
  clearTimeout(pendingRun);
  notice.textContent = "";
  const { source, implementation } = draft();
  let prepared: Prepared;
  try {
    prepared = prepare(source, implementation);
  } catch (error) {
    const { message, reason, line, column } = error as CodeError & { reason?: string };
    sandbox.ignoreReports();
    showError({ message: reason ?? message, line, column });
    document.body.classList.add("stale");
    return;
  }
  setText(desugared, implementation === "native" ? nothingDesugared : prepared.desugared);
  setText(value, "");
  element("log").replaceChildren();
  showError();
  document.body.classList.remove("stale");
  sandbox.run(prepared.program, implementation, {
    onDownload: (state) => showDownload(implementation, state),
    onStart: () => markRunning(source),
    onValue: (text) => setText(value, text),
    onError: showError,
    onLog: showLog,
  });
}

function saveAndRun(): void {
  run();
  saveInAddress(draft());
}

function onEdit(): void {
  const { source } = draft();
  menu.value = Object.keys(examples).find((title) => examples[title] === source) ?? "";
  saveDraft(draft());
  clearTimeout(pendingRun);
  pendingRun = window.setTimeout(saveAndRun, typingPause);
}

function chooseExample(): void {
  keepForBack(draft());
  nativeSwitch.checked ||= menu.value === nativeExample;
  setText(editor, examples[menu.value] ?? "");
  saveAndRun();
}

function openAddress(): void {
  let saved: Draft | undefined;
  let isDamaged = false;
  try {
    saved = openEntry();
  } catch {
    isDamaged = true;
  }
  const source = saved?.source ?? Object.values(examples)[0] ?? "";
  nativeSwitch.checked = saved?.implementation === "native";
  setText(editor, source);
  clearTimeout(pendingRun);
  if (mayHaveFrozen(source)) {
    sandbox.ignoreReports();
    document.body.classList.add("stale");
    notice.textContent = frozenNotice;
    ifStillResponding(source, () => notice.textContent === frozenNotice && run());
    return;
  }
  run();
  if (isDamaged) notice.textContent = "The link is damaged, so this is an example.";
}

async function share(): Promise<void> {
  saveInAddress(draft());
  try {
    await navigator.clipboard.writeText(location.href);
    notice.textContent = "Link copied.";
  } catch {
    notice.textContent = "Copy the link from the address bar.";
  }
}

menu.append(...Object.keys(examples).map((title) => new Option(title)));
menu.addEventListener("change", chooseExample);
nativeSwitch.addEventListener("change", saveAndRun);
element("run").addEventListener("click", saveAndRun);
element("share").addEventListener("click", share);
addEventListener("popstate", openAddress);
openAddress();
