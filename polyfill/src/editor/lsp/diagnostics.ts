import type { CancellationToken } from "vscode-jsonrpc/node";
import type {
  Diagnostic,
  DiagnosticRelatedInformation,
  FullDocumentDiagnosticReport,
} from "vscode-languageserver-protocol";
import { publicText } from "../../typecheck/messages.ts";
import { isBeforeJsxError } from "../routing.ts";
import type { View } from "./documents.ts";
import type { TypedServer } from "./typed-server.ts";

const identity = ({ range: { start }, code }: Diagnostic): string =>
  `${start.line}:${start.character} ${code}`;

/** The codes in between are the checker's. */
const mayBeSyntaxError = ({ severity, code }: Diagnostic): boolean =>
  severity === 1 && (Number(code) < 2000 || Number(code) >= 8000);

function translate(typed: TypedServer, view: View, diagnostic: Diagnostic): Diagnostic[] {
  const { code, range, message, relatedInformation } = diagnostic;
  const found = view.file.translate({ ...view.code.span(range), code, message: `${message}` });
  if (!found || !isBeforeJsxError(view.file, found)) return [];
  const related = ({
    location,
    message,
  }: DiagnosticRelatedInformation): DiagnosticRelatedInformation[] => {
    if (location.uri.endsWith("/typecheck/helpers.d.ts")) return [];
    const range = typed.documents.view(location.uri)?.toSource(location.range) ?? location.range;
    return [{ location: { ...location, range }, message: publicText(message) }];
  };
  return [
    {
      ...diagnostic,
      range: view.source.range(found),
      message: found.message,
      relatedInformation: relatedInformation?.flatMap(related),
    },
  ];
}

/** The errors of `check`. In a file that does not parse, the syntax errors are TypeScript's own. */
export async function diagnose(
  typed: TypedServer,
  view: View,
  uri: string,
  token: CancellationToken,
): Promise<FullDocumentDiagnosticReport> {
  const { jsxError, code, source } = view.file;
  const params = { textDocument: { uri } };
  let { items } = await typed.request<FullDocumentDiagnosticReport>(
    "textDocument/diagnostic",
    params,
    token,
  );
  let own: Diagnostic[] = [];
  if (jsxError || (code !== source && items.some(mayBeSyntaxError))) {
    const inCode = new Set((await typed.syntaxErrors(uri, code)).map(identity));
    // TypeScript's parser refuses a little that is valid, such as `<a />.b`.
    if (jsxError || inCode.size > 0) own = await typed.syntaxErrors(uri, source);
    if (own.length > 0) items = items.filter((item) => !inCode.has(identity(item)));
    else if (jsxError) {
      const range = view.source.range({ start: jsxError.offset, end: jsxError.offset + 1 });
      own = [{ range, severity: 1, source: "native-jsx", message: jsxError.reason }];
    }
  }
  const shown = items.flatMap((item) => translate(typed, view, item));
  // A tag stands twice in the code, so an unknown one is reported twice.
  const distinct = new Map(shown.map((item) => [`${identity(item)} ${item.message}`, item]));
  return { kind: "full", items: [...own, ...distinct.values()] };
}
