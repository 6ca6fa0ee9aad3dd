// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-ecmascript-language-lexical-grammar
description: Text may not hold a < that starts no tag
info: |
  ECMAScript Language: Lexical Grammar

  InputElementJSXChild ::
    JSXText
    `<`
    `{`
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace "0 < 1" with "0 &lt; 1"
$DONOTEVALUATE();

x = <a>0 < 1</a>;
