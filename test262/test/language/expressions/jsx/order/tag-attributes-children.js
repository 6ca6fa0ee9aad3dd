// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-runtime-semantics-evaluation
description: The tag is evaluated first, then the attributes, then the children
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
var ui = {
  get Tag() { log.push("tag"); },
};

var element = <ui.Tag a={log.push("attribute")}>{log.push("child")}</ui.Tag>;

assert.compareArray(log, ["tag", "attribute", "child"]);
