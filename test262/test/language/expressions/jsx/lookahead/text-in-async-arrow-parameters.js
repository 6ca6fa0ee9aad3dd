// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: Text is not read as tokens in the parameters of an async arrow function
info: |
  Choice of the Goal Symbol

  The |InputElementJSXChild| goal is used in all syntactic grammar contexts where a |JSXText| is
  permitted.
features: [jsx, async-functions]
---*/

var v;

(async (a = <p>it's</p>) => { v = a; })();
assert.sameValue(v.children, "it's");

(async (a = <p>:)</p>) => { v = a; })();
assert.sameValue(v.children, ":)");

(async (a = <p>http://x</p>) => { v = a; })();
assert.sameValue(v.children, "http://x");

(async (a = <p>a; ] `</p>) => { v = a; })();
assert.sameValue(v.children, "a; ] `");
