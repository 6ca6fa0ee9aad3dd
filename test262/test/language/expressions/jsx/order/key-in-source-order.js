// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-jsxattributeevaluation
description: An attribute named key is evaluated in its place like any other
info: |
  Runtime Semantics: JSXAttributeEvaluation

  JSXAttributes : JSXAttributes JSXAttribute

  1. Perform ? JSXAttributeEvaluation of the derived |JSXAttributes| with argument _element_.
  2. Perform ? JSXAttributeEvaluation of |JSXAttribute| with argument _element_.
  3. Return ~unused~.
features: [jsx]
---*/

var log = [];

var element = <a key={log.push("key")} b={log.push("b")}>{log.push("child")}</a>;

assert.compareArray(log, ["key", "b", "child"]);
