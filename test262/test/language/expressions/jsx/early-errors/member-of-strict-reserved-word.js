// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-early-errors
description: In strict mode code a member name may not start with a word that it reserves
info: |
  Static Semantics: Early Errors

  JSXMemberBase[Yield, Await] : JSXIdentifier

  It is a Syntax Error if IsStrict(this production) is *true* and the JSXNameString of
  |JSXIdentifier| is one of *"implements"*, *"interface"*, *"let"*, *"package"*, *"private"*,
  *"protected"*, *"public"*, *"static"*, or *"yield"*.
negative:
  phase: parse
  type: SyntaxError
flags: [onlyStrict]
features: [jsx]
---*/

// Repair: replace "package" with "Package"
$DONOTEVALUATE();

x = <package.x />;
