// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-grammar
description: A quoted value must end in the quotation mark that starts it
info: |
  JSX Lexical Components

  JSXString ::
    `"` JSXDoubleStringCharacters? `"`
    `'` JSXSingleStringCharacters? `'`

  JSXDoubleStringCharacters ::
    JSXDoubleStringCharacter JSXDoubleStringCharacters?

  JSXDoubleStringCharacter ::
    SourceCharacter but not `"`
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace "c'" with "c\""
$DONOTEVALUATE();

x = <a b="c' />;
