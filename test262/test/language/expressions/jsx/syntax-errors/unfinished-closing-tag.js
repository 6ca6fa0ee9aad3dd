// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-initializer
description: A closing tag needs its closing bracket
info: |
  JSX Initializer

  JSXElement[Yield, Await] :
    JSXSelfClosingElement[?Yield, ?Await]
    JSXOpeningElement[?Yield, ?Await] JSXChildren[?Yield, ?Await]? JSXClosingElement[?Yield, ?Await]

  JSXSelfClosingElement[Yield, Await] :
    `<` JSXElementName[?Yield, ?Await] JSXAttributes[?Yield, ?Await]? `/` `>`

  JSXOpeningElement[Yield, Await] :
    `<` JSXElementName[?Yield, ?Await] JSXAttributes[?Yield, ?Await]? `>`

  JSXClosingElement[Yield, Await] :
    `<` `/` JSXElementName[?Yield, ?Await] `>`
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace "</a;" with "</a>;"
$DONOTEVALUATE();

x = <a></a;
