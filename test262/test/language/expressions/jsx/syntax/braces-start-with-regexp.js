// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: A slash after an opening brace starts a regular expression
info: |
  Choice of the Goal Symbol

  In all other contexts an ordinary goal is used
features: [jsx]
---*/

var element = <a b={/[}>]/}>{/<\/a>/}</a>;

assert.sameValue(element.b.source, "[}>]");
assert.sameValue(element.children.source, "<\\/a>");
