// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: Text is not read as tokens in a template's substitution among parameters
info: |
  Choice of the Goal Symbol

  The |InputElementJSXChild| goal is used in all syntactic grammar contexts where a |JSXText| is
  permitted.
features: [jsx]
---*/

var v;

v = ((a = `${(<p>it's</p>).children}`) => a)();
assert.sameValue(v, "it's");

v = ((a = `${(<p>:)</p>).children}`) => a)();
assert.sameValue(v, ":)");

v = ((a = `${(<p>http://x</p>).children}`) => a)();
assert.sameValue(v, "http://x");

v = ((a = `${(<p>a; ] `</p>).children}`) => a)();
assert.sameValue(v, "a; ] `");
