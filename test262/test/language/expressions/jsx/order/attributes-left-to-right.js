// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-jsxattributeevaluation
description: Attributes and spreads are evaluated in source order
info: |
  Runtime Semantics: JSXAttributeEvaluation

  JSXAttributes : JSXAttributes JSXAttribute

  1. Perform ? JSXAttributeEvaluation of the derived |JSXAttributes| with argument _element_.
  2. Perform ? JSXAttributeEvaluation of |JSXAttribute| with argument _element_.
  3. Return ~unused~.
features: [jsx]
---*/

var log = [];

var element = <a z={log.push(1)} {...log.push(2)} y={log.push(3)} {...log.push(4)} />;

assert.compareArray(log, [1, 2, 3, 4]);
