/** The requests of the protocol that the typed server answers, or whose answers name our types. */

import type { CancellationToken, MessageConnection } from "vscode-jsonrpc/node";
import type * as Lsp from "vscode-languageserver-protocol";
import { publicParts, publicText } from "../../typecheck/messages.ts";
import { askAboutName, askForMembers, overlap } from "../routing.ts";
import { request } from "./backend.ts";
import { diagnose } from "./diagnostics.ts";
import type { View } from "./documents.ts";
import type { TypedServer } from "./typed-server.ts";

/** Gives undefined to leave the answer to the plain server. */
export type Answer = (params: never, token: CancellationToken) => Promise<unknown> | undefined;

type Ranges = Partial<Record<"range" | "insert" | "replace", Lsp.Range | undefined>>;

/** Moves the ranges of an edit to the source. Fails if one of them touches our code. */
function locate(view: View, edit: Ranges): boolean {
  return (["range", "insert", "replace"] as const).every((key) => {
    if (!edit[key]) return true;
    edit[key] = view.toSourceExactly(edit[key]);
    return edit[key];
  });
}

/** What the typed server says, in terms of the text as written, by the method's name. */
export function typedAnswers(plain: MessageConnection, typed: TypedServer): Record<string, Answer> {
  /** `params` at another offset, and with no wish for partial results, which would go unmapped. */
  function at(view: View, params: Lsp.TextDocumentPositionParams, offset: number): object {
    return { ...params, partialResultToken: undefined, position: view.code.position(offset) };
  }

  async function hover(view: View, params: Lsp.HoverParams, token: CancellationToken) {
    const question = askAboutName(view.file, view.source.offset(params.position));
    if (!question) return undefined;
    const found = await typed.request<Lsp.Hover | null>(
      "textDocument/hover",
      at(view, params, question.offset),
      token,
    );
    const span = found?.range && question.locate(view.code.span(found.range));
    return span && { ...found, range: view.source.range(span) };
  }

  async function complete(view: View, params: Lsp.CompletionParams, token: CancellationToken) {
    const offset = askForMembers(view.file, view.source.offset(params.position));
    if (offset === undefined) return undefined;
    const list = await typed.request<Lsp.CompletionList | null>(
      "textDocument/completion",
      at(view, params, offset),
      token,
    );
    if (!list?.items.length) return undefined;
    const defaults = list.itemDefaults;
    if (defaults?.editRange) {
      const edit =
        "start" in defaults.editRange ? { range: defaults.editRange } : defaults.editRange;
      if (!locate(view, edit)) return undefined;
      defaults.editRange = "range" in edit ? edit.range : edit;
    }
    const items = list.items
      .filter(({ textEdit = {}, additionalTextEdits = [] }) =>
        [textEdit, ...additionalTextEdits].every((edit) => locate(view, edit)),
      )
      .map((item) => ({ ...item, data: { typed: item.data } }));
    return { ...list, items };
  }

  async function resolve(item: Lsp.CompletionItem, token: CancellationToken) {
    const original = { ...item, data: item.data.typed };
    const { detail, documentation } = await typed.request<Lsp.CompletionItem>(
      "completionItem/resolve",
      original,
      token,
    );
    return { ...item, detail, documentation };
  }

  async function define(view: View, params: Lsp.DefinitionParams, token: CancellationToken) {
    const question = askAboutName(view.file, view.source.offset(params.position));
    if (!question?.locate({ start: question.offset, end: question.offset + 1 })) return undefined;
    type Found = Lsp.Location | (Lsp.Location | Lsp.LocationLink)[] | null;
    const found = await typed.request<Found>(
      "textDocument/definition",
      at(view, params, question.offset),
      token,
    );
    return [found ?? []].flat().map((target) => {
      const { uri, range } =
        "uri" in target ? target : { uri: target.targetUri, range: target.targetSelectionRange };
      return { uri, range: typed.documents.view(uri)?.toSource(range) ?? range };
    });
  }

  /** A fix belongs to the code and the range that the plain server has for the same mistake. */
  async function fix(view: View, params: Lsp.CodeActionParams, token: CancellationToken) {
    const { textDocument, context } = params;
    const shown = context.diagnostics.map(({ range }) => view.source.span(range));
    const { items } = await request<Lsp.FullDocumentDiagnosticReport>(
      plain,
      "textDocument/diagnostic",
      { textDocument },
      token,
    );
    const diagnostics = items.filter(({ range }) =>
      shown.some((span) => overlap(span, view.source.span(range))),
    );
    return request(
      plain,
      "textDocument/codeAction",
      { ...params, context: { ...context, diagnostics } },
      token,
    );
  }

  return {
    "textDocument/diagnostic": ({ textDocument: { uri } }: Lsp.DocumentDiagnosticParams, token) =>
      typed.ask(uri, (view) => diagnose(typed, view, uri, token)),

    "textDocument/hover": (params: Lsp.HoverParams, token) =>
      typed.ask(params.textDocument.uri, (view) => hover(view, params, token)),

    "textDocument/completion": (params: Lsp.CompletionParams, token) => {
      const { uri } = params.textDocument;
      const view = typed.documents.view(uri);
      if (!view || askForMembers(view.file, view.source.offset(params.position)) === undefined)
        return undefined;
      return typed.ask(uri, (latest) => complete(latest, params, token));
    },

    "completionItem/resolve": (item: Lsp.CompletionItem, token) =>
      item.data?.typed ? resolve(item, token) : undefined,

    "textDocument/definition": async (params: Lsp.DefinitionParams, token) => {
      const own = await request(plain, "textDocument/definition", params, token);
      if ([own ?? []].flat().length > 0) return own;
      return typed.ask(params.textDocument.uri, (view) => define(view, params, token));
    },

    "textDocument/codeAction": (params: Lsp.CodeActionParams, token) => {
      const view = typed.documents.view(params.textDocument.uri);
      return view && params.context.diagnostics.length > 0 ? fix(view, params, token) : undefined;
    },
  };
}

function renameLabel(item: { label: string | [number, number] }): void {
  if (typeof item.label === "string") item.label = publicText(item.label);
}

/** By method, what gives the types in its result their public names. */
export const renamers: Record<string, (result: never) => void> = {
  "textDocument/hover"({ contents }: { contents: Lsp.MarkupContent }) {
    contents.value = publicText(contents.value);
  },
  "completionItem/resolve"(item: Lsp.CompletionItem) {
    item.detail &&= publicText(item.detail);
  },
  "textDocument/signatureHelp"({ signatures }: Lsp.SignatureHelp) {
    for (const signature of signatures)
      [signature, ...(signature.parameters ?? [])].forEach(renameLabel);
  },
  "textDocument/inlayHint"(hints: Lsp.InlayHint[]) {
    for (const hint of hints) {
      const parts = typeof hint.label === "string" ? [{ value: hint.label }] : hint.label;
      const texts = publicParts(parts.map(({ value }) => value));
      // The protocol allows no empty part.
      hint.label = parts
        .map((part, index) => ({ ...part, value: texts[index] ?? "" }))
        .filter(({ value }) => value);
    }
  },
};
