// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-existing-programs
description: In parameters, patterns and for heads, < is an operator after a private name
info: |
  Existing Programs Keep Their Meaning

  Each `<` token of the program is the operator of a |RelationalExpression|, as no other
  production had that token, so it follows a complete operand.
features: [jsx, class-fields-private]
---*/

var v;
var two = 2;

class C {
  #n = 1;
  #in = 1;

  check() {
    assert.sameValue(((v = this.#n <two> 0) => v)(), true);
    [v = this.#n <two> 0] = [];
    assert.sameValue(v, true);
    for (v = this.#n <two> 0; ; ) break;
    assert.sameValue(v, true);

    assert.sameValue(((v = this.#in < 2) => v)(), true);
    [v = this.#in < 2] = [];
    assert.sameValue(v, true);
    for (v = this.#in < 2; ; ) break;
    assert.sameValue(v, true);
  }
}

new C().check();
