// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-statement-early-errors
description: A statement in any kind of function of a script can begin with an element
info: |
  Static Semantics: Early Errors

  ExpressionStatement : Expression `;`

  It is a Syntax Error if the first token of |Expression| is the first token of a |JSXElement| or
  |JSXFragment|, and the source text matched by this production is global code that is not eval code.
features: [jsx]
---*/

var log = [];

function declared() { label: { <a b={log.push("function")} />; } }
declared();
(() => { <a b={log.push("arrow")} />; })();
(function*() { <a b={log.push("generator")} />; })().next();
(async function() { <a b={log.push("async")} />; })();
({ get x() { <a b={log.push("getter")} />; } }).x;
new (class { constructor() { <a b={log.push("constructor")} />; } })();

assert.compareArray(log, ["function", "arrow", "generator", "async", "getter", "constructor"]);
