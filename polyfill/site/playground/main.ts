import { createEditor, createViewer, markProblem, setText } from "./editor.ts";
import { examples, nativeExample } from "./examples.ts";
import { frozeBefore, markRunning } from "./freeze-mark.ts";
import { fromFragment, implementationIn, toFragment } from "./link.ts";
import type { Implementation, Problem } from "./messages.ts";
import { desugar, prepareProgram } from "./program.ts";
import { Sandbox } from "./sandbox.ts";

const typingPause = 250;
const nothingDesugared = `// Nothing is desugared: the engine parses and evaluates JSX itself.
// It is this project's extension of engine262, not your browser's engine.`;

const element = (id: string) => document.getElementById(id) as HTMLElement;
const menu = element("examples") as HTMLSelectElement;
const nativeSwitch = element("native") as HTMLInputElement;
const editor = createEditor(element("source"), onEdit, run);
const desugared = createViewer(element("desugared"), "Desugared code", "Script");
const value = createViewer(element("value"), "Value", "SingleExpression");
const sandbox = new Sandbox(element("rendered"), {
  onStart: () => markRunning(editor.state.doc.toString()),
  onValue: (text) => setText(value, text),
  onProblem: showProblem,
  onLog: showLog,
});
let pendingRun: number | undefined;

const implementation = (): Implementation => (nativeSwitch.checked ? "native" : "polyfill");

function showNotice(text: string): void {
  element("notice").textContent = text;
}

function showLog(text: string): void {
  const log = element("log");
  log.append(`${text}\n`);
  log.scrollTop = log.scrollHeight;
}

function showProblem(problem?: Problem): void {
  const place = problem?.line
    ? `Line ${[problem.line, problem.column ?? []].flat().join(":")}: `
    : "";
  element("problem").textContent = problem ? place + problem.message : "";
  markProblem(editor, problem);
}

function run(): void {
  clearTimeout(pendingRun);
  showNotice("");
  try {
    const source = editor.state.doc.toString();
    const code = nativeSwitch.checked ? undefined : desugar(source);
    setText(desugared, code ?? nothingDesugared);
    setText(value, "");
    element("log").replaceChildren();
    showProblem();
    sandbox.run(code === undefined ? source : prepareProgram(code), implementation());
    document.body.classList.remove("stale");
  } catch (error) {
    const { message, reason, line, column } = error as Problem & { reason?: string };
    sandbox.ignoreReports();
    showProblem({ message: reason ?? message, line, column });
    document.body.classList.add("stale");
  }
}

function saveInAddress(): void {
  history.replaceState(null, "", toFragment(editor.state.doc.toString(), implementation()));
}

function onEdit(): void {
  const source = editor.state.doc.toString();
  menu.value = Object.keys(examples).find((title) => examples[title] === source) ?? "";
  clearTimeout(pendingRun);
  pendingRun = window.setTimeout(() => {
    saveInAddress();
    run();
  }, typingPause);
}

function openAddress(): void {
  let shared: string | undefined;
  let isDamaged = false;
  try {
    shared = fromFragment(location.hash);
  } catch {
    isDamaged = true;
  }
  const source = shared ?? Object.values(examples)[0] ?? "";
  nativeSwitch.checked = implementationIn(location.hash) === "native";
  setText(editor, source);
  clearTimeout(pendingRun);
  if (frozeBefore(source)) {
    showNotice("This code may have frozen the page before. Edit it, or press Run.");
    return;
  }
  run();
  if (isDamaged) showNotice("The link is damaged, so this is an example.");
}

async function share(): Promise<void> {
  saveInAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    showNotice("Link copied.");
  } catch {
    showNotice("Copy the link from the address bar.");
  }
}

menu.append(...Object.keys(examples).map((title) => new Option(title)));
menu.addEventListener("change", () => {
  nativeSwitch.checked ||= menu.value === nativeExample;
  setText(editor, examples[menu.value] ?? "");
});
nativeSwitch.addEventListener("change", () => {
  saveInAddress();
  run();
});
element("run").addEventListener("click", run);
element("share").addEventListener("click", share);
addEventListener("hashchange", openAddress);
openAddress();
