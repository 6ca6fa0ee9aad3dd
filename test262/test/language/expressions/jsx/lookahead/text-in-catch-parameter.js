// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: Text is not read as tokens in the pattern of a catch clause
info: |
  Choice of the Goal Symbol

  The |InputElementJSXChild| goal is used in all syntactic grammar contexts where a |JSXText| is
  permitted.
features: [jsx, object-rest]
---*/

var v;

try { throw {}; } catch ({ a = <p>it's</p>, ...rest }) { v = a; }
assert.sameValue(v.children, "it's");

try { throw {}; } catch ({ a = <p>:)</p>, ...rest }) { v = a; }
assert.sameValue(v.children, ":)");

try { throw {}; } catch ({ a = <p>http://x</p>, ...rest }) { v = a; }
assert.sameValue(v.children, "http://x");

try { throw {}; } catch ({ a = <p>a; ] `</p>, ...rest }) { v = a; }
assert.sameValue(v.children, "a; ] `");
