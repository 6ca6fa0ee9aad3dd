// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-runtime-semantics-evaluation
description: A children attribute is evaluated even though written children replace it
info: |
  Runtime Semantics: Evaluation

  JSXElement : JSXOpeningElement JSXChildren? JSXClosingElement

  1. Let _tag_ be ? JSXTagEvaluation of |JSXOpeningElement|.
  2. Let _element_ be OrdinaryObjectCreate(%Object.prototype%).
  3. Perform ? JSXAttributeEvaluation of |JSXOpeningElement| with argument _element_.
  4. If |JSXChildren| is present, then
    a. Let _children_ be the SignificantJSXChildren of |JSXChildren|.
    b. Perform ? JSXChildrenEvaluation(_element_, _children_).
  5. Perform ! CreateDataPropertyOrThrow(_element_, JSXSymbol(), _tag_).
  6. Return _element_.
features: [jsx]
---*/

var log = [];

var element = <a children={log.push("attribute")}>{log.push("child")}</a>;

assert.compareArray(log, ["attribute", "child"]);
