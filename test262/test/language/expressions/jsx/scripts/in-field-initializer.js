// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-statement-early-errors
description: A field initializer of a script can begin with an element, as can a statement within it
info: |
  Static Semantics: Early Errors

  ExpressionStatement : Expression `;`

  It is a Syntax Error if the first token of |Expression| is the first token of a |JSXElement| or
  |JSXFragment|, and the source text matched by this production is global code that is not eval code.
features: [jsx]
---*/

var log = [];

class C {
  static direct = <a b={log.push("initializer")} />;
  static nested = (() => { <a b={log.push("statement")} />; })();
}

assert.compareArray(log, ["initializer", "statement"]);
