import assert from "node:assert/strict";
import { test } from "node:test";
import { Button, star } from "./index";

// An element is plain data, so a test needs no renderer.
test("a starred button shows the star before its text", () => {
  const button = Button({ size: "s", starred: true, children: "Save" });
  assert.deepEqual(button.children, [star, "Save"]);
});
