// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: Text is not read as tokens in a pattern among arrow parameters
info: |
  Choice of the Goal Symbol

  The |InputElementJSXChild| goal is used in all syntactic grammar contexts where a |JSXText| is
  permitted.
features: [jsx]
---*/

var v;

v = (({ a = 1 }, [b = <p>it's</p>]) => b)({}, []);
assert.sameValue(v.children, "it's");

v = (({ a = 1 }, [b = <p>:)</p>]) => b)({}, []);
assert.sameValue(v.children, ":)");

v = (({ a = 1 }, [b = <p>http://x</p>]) => b)({}, []);
assert.sameValue(v.children, "http://x");

v = (({ a = 1 }, [b = <p>a; ] `</p>]) => b)({}, []);
assert.sameValue(v.children, "a; ] `");
