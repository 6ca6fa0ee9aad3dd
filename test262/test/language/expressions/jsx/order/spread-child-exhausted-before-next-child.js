// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-jsxchildrenevaluation
description: A spread child is iterated to its end before the next child is evaluated
info: |
  JSXChildrenEvaluation

  ...
  3. Else,
    ...
    c. For each Parse Node _child_ of _children_, do
      i. If _child_ is a |SpreadElement| Parse Node, then
        1. Set _nextIndex_ to ? ArrayAccumulation of _child_ with arguments _value_ and
           _nextIndex_.
  ...
features: [jsx, generators]
---*/

var log = [];
function* items() {
  log.push("first item");
  yield;
  log.push("end of items");
}

var element = <a>{log.push("before")}{...items()}{log.push("after")}</a>;

assert.compareArray(log, ["before", "first item", "end of items", "after"]);
