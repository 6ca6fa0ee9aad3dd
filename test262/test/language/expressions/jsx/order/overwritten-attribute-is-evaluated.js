// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-jsxattributeevaluation
description: An attribute is evaluated even though a later one has its name
info: |
  Runtime Semantics: JSXAttributeEvaluation

  JSXAttributes : JSXAttributes JSXAttribute

  1. Perform ? JSXAttributeEvaluation of the derived |JSXAttributes| with argument _element_.
  2. Perform ? JSXAttributeEvaluation of |JSXAttribute| with argument _element_.
  3. Return ~unused~.
features: [jsx]
---*/

var log = [];

var element = <a b={log.push("first")} b={log.push("second")} />;

assert.compareArray(log, ["first", "second"]);
