// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-primary-expression
description: An element can be the body of if, else, do, for or a label
info: |
  Primary Expression

  PrimaryExpression[Yield, Await] :
    ...
    JSXElement[?Yield, ?Await]
    JSXFragment[?Yield, ?Await]
    ...
features: [jsx]
---*/

var log = [];

(function() {
  if (true) <a b={log.push("if")} />;
  if (false); else <a b={log.push("else")} />;
  do <a b={log.push("do")} />; while (false);
  for (var key in { key: 1 }) <a b={log.push("for")} />;
  label: <a b={log.push("label")} />;
})();

assert.compareArray(log, ["if", "else", "do", "for", "label"]);
