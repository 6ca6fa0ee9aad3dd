// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-ecmascript-language-lexical-grammar
description: Text may not hold }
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

// Repair: replace "}" with "&#125;"
$DONOTEVALUATE();

x = <a>}</a>;
