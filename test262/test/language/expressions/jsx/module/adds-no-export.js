// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-runtime-semantics-evaluation
description: A module that holds an element exports only what it declares
info: |
  Runtime Semantics: Evaluation

  JSXSelfClosingElement : `<` JSXElementName JSXAttributes? `/` `>`

  1. Let _tag_ be ? JSXTagEvaluation of |JSXElementName|.
  2. Let _element_ be OrdinaryObjectCreate(%Object.prototype%).
  3. If |JSXAttributes| is present, perform ? JSXAttributeEvaluation of |JSXAttributes| with
     argument _element_.
  4. Perform ! CreateDataPropertyOrThrow(_element_, JSXSymbol(), _tag_).
  5. Return _element_.
flags: [module]
features: [jsx]
---*/

import * as namespace from "./adds-no-export_FIXTURE.js";

assert.compareArray(Object.keys(namespace), ["default"]);
assert.sameValue((<a {...namespace} />).default, namespace.default);
