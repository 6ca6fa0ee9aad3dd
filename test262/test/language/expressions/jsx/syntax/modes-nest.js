// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: Tags, text and braces can alternate to any depth
info: |
  Choice of the Goal Symbol

  The |InputElementJSXChild| goal is used in all syntactic grammar contexts where a |JSXText| is
  permitted. The |InputElementJSXTag| goal is used in all syntactic grammar contexts where a
  |JSXIdentifier|, a |JSXString|, or a `>` of a production in #sec-jsx-initializer is permitted.

  In all other contexts an ordinary goal is used
features: [jsx]
---*/

var TAG = Symbol.for("jsx");
var element = <a b={<c d={[<e>f{<g />}h</e>]} i="j" />}>k</a>;

assert.sameValue(element.b.d[0].children[1][TAG], "g");
assert.sameValue(element.b.d[0].children[2], "h");
assert.sameValue(element.b.i, "j");
assert.sameValue(element.children, "k");
