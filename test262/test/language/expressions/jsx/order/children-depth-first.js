// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-jsxchildrenevaluation
description: Children are evaluated in source order, each completely before the next
info: |
  JSXChildrenEvaluation

  ...
  3. Else,
    ...
    c. For each Parse Node _child_ of _children_, do
      ...
      ii. Else,
        1. Let _childRef_ be ? Evaluation of _child_.
        2. Let _childValue_ be ? GetValue(_childRef_).
        3. Perform ! CreateDataPropertyOrThrow(_value_, ! ToString(𝔽(_nextIndex_)),
           _childValue_).
        4. Set _nextIndex_ to _nextIndex_ + 1.
  ...
features: [jsx]
---*/

var log = [];

var element = <a>
  {log.push(1)}
  <b c={log.push(2)}>{log.push(3)}</b>
  <>{log.push(4)}</>
  {log.push(5)}
</a>;

assert.compareArray(log, [1, 2, 3, 4, 5]);
