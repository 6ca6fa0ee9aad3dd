import { runInNewContext } from "node:vm";
import { createContext, renderToStringAsync, useContext } from "native-jsx/html";
import { transform } from "native-jsx/transform";
import { expect, test } from "vitest";
import { examplesOn } from "./manual.js";
import { later } from "./support.js";

/** Runs one task at a time. Each is started by the one before it. */
function limiter() {
  const queue = [];
  async function runFirst() {
    await queue[0]();
    queue.shift();
    if (queue.length > 0) runFirst();
  }
  return (task) =>
    new Promise((resolve) => {
      if (queue.push(async () => resolve(await task())) === 1) runFirst();
    });
}

test.each([
  ["Wrong", ["Ada", "Ada"]],
  ["Right", ["Ada", "Bob"]],
])("the manual's %s way to read a context beside a shared queue", async (name, users) => {
  const User = createContext();
  const { code } = transform(examplesOn("html.md").find((example) => example.includes("limit(")));
  const scope = { User, useContext, limit: limiter(), loadOrders: later };
  const Orders = runInNewContext(`${code}; ${name}`, scope);
  const render = (user) => renderToStringAsync(<User value={user} children={<Orders />} />);
  expect(await Promise.all(["Ada", "Bob"].map(render))).toEqual(users);
});
