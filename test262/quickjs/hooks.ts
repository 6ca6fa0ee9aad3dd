// Every place where QuickJS is changed. Each hook is a few lines of ours, put before a piece of
// its text.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

interface Hook {
  file: string;
  /** Matches once in the file, at the start of a line. */
  before: RegExp;
  code: string;
}

export const hooks: Record<string, Hook> = {
  "the declarations of jsx.c": {
    file: "quickjs.c",
    before: /^typedef struct JSParseState /m,
    code: '#include "jsx.h"',
  },
  "jsx.c": {
    file: "quickjs.c",
    before: /^static \w+ int js_parse_program\(/m,
    code: '#include "jsx.c"',
  },

  "PrimaryExpression : JSXElement or JSXFragment": {
    file: "quickjs.c",
    before: /^.*\n.*unexpected token in expression/m,
    code: `case '<':
      if (jsx_parse_primary(s))
        return -1;
      break;`,
  },
  "Early Errors of an ExpressionStatement": {
    file: "quickjs.c",
    before: /^ +default:\n +hasexpr:/m,
    code: `case '<':
      if (jsx_check_statement(s))
        goto fail;
      goto hasexpr;`,
  },

  // As a predefined atom, the symbol is still itself in byte code that was saved to a file.
  "JSXSymbol: its atom": {
    file: "quickjs-atom.h",
    before: /^\/\* private symbols/m,
    code: 'DEF(Symbol_jsx, "jsx")',
  },
  "JSXSymbol: it is registered": {
    file: "quickjs.c",
    before: /^ +else if \(i >= JS_ATOM_Symbol_/m,
    code: `else if (i == JS_ATOM_Symbol_jsx)
      atom_type = JS_ATOM_TYPE_GLOBAL_SYMBOL;`,
  },
  "JSXSymbol: Symbol.for counts its reference to a predefined atom": {
    file: "quickjs.c",
    before: /^ +return JS_MKPTR\(JS_TAG_SYMBOL, rt/m,
    code: `if (atom == JS_ATOM_Symbol_jsx)
      return JS_AtomToValue(ctx, atom);`,
  },

  "skimming ahead: the state": {
    file: "quickjs.c",
    before: /^\} JSParseState;/m,
    code: "JSXState jsx;",
  },
  "skimming ahead: the parser takes over where JSX may begin": {
    file: "quickjs.c",
    before: /^ {8}case TOK_DIV_ASSIGN:\n +tok_len/m,
    code: `case '<':
      if (!jsx_may_begin(s))
        break;
      if (js_parse_seek_token(s, &pos) || jsx_skip_group(s, &bits))
        goto done;
      level = 1;
      break;`,
  },
  "skimming ahead: the end of the parse": {
    file: "quickjs.c",
    before: /(?<=js_parse_program\(s\);\n)/,
    code: "err = jsx_finish(s, err);",
  },
};

/** Edits the source of QuickJS in `folder`. */
export function addHooks(folder: string): void {
  for (const [name, { file, before, code }] of Object.entries(hooks)) {
    const parts = readFileSync(join(folder, file), "utf8").split(
      new RegExp(`(?=${before.source})`, before.flags),
    );
    if (parts.length !== 2) {
      throw new Error(
        `QuickJS has changed: the hook "${name}" fits in ${parts.length - 1} places of ${file}. ` +
          "Update test262/quickjs/hooks.ts.",
      );
    }
    writeFileSync(join(folder, file), parts.join(`${code}\n`));
  }
}
