import { javascriptLanguage, jsxLanguage } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension, Prec } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { basicSetup } from "codemirror";
import type { CodeError } from "./protocol.ts";

// CodeMirror's own colours suit a light page only; these follow the site's theme.
const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "13.5px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.55" },
  ".cm-content": { padding: "8px 0" },
  ".cm-line": { padding: "0 12px" },
  ".cm-gutters": { background: "var(--page)", color: "var(--muted)", border: "none" },
  ".cm-activeLine, .cm-activeLineGutter": { background: "#8881" },
  ".cm-lintRange-error": { backgroundColor: "#f443" },
  ".cm-cursor": { borderColor: "var(--text)" },
  ".cm-selectionBackground": { background: "var(--selection) !important" },
  ".cm-tooltip, .cm-panels, .cm-foldPlaceholder, .cm-button, .cm-textfield": {
    background: "var(--panel)",
    color: "var(--text)",
    borderColor: "var(--line)",
  },
});

function createView(parent: Element, label: string, extensions: Extension): EditorView {
  return new EditorView({
    parent,
    extensions: [
      extensions,
      theme,
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label }),
    ],
  });
}

export function createEditor(parent: Element, onEdit: () => void, onRun: () => void): EditorView {
  const run = () => {
    onRun();
    return true;
  };
  return createView(parent, "JSX source", [
    basicSetup,
    // The language alone: its helper that closes tags doubles each closing tag that is typed.
    jsxLanguage,
    lintGutter(),
    Prec.high(keymap.of([{ key: "Mod-Enter", run }])),
    EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
  ]);
}

export function createViewer(
  parent: Element,
  label: string,
  top: "Script" | "SingleExpression",
): EditorView {
  return createView(parent, label, [
    javascriptLanguage.configure({ top }),
    EditorState.readOnly.of(true),
    EditorView.contentAttributes.of({ inputmode: "none" }),
  ]);
}

export function setText(view: EditorView, text: string): void {
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
}

/** Underlines from the error's column to the next space, or its whole line if it has no column. */
export function markError(view: EditorView, error: CodeError | undefined): void {
  const { state } = view;
  const diagnostics = [];
  if (error?.line && error.line <= state.doc.lines) {
    const line = state.doc.line(error.line);
    const start = error.column ? error.column - 1 : line.text.search(/\S|$/);
    const from = Math.min(line.from + start, line.to);
    const to = error.column ? from + line.text.slice(start).search(/\s|$/) : line.to;
    diagnostics.push({ from, to, severity: "error" as const, message: error.message });
  }
  view.dispatch(setDiagnostics(state, diagnostics));
}
