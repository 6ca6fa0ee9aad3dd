import { PassThrough, Readable } from "node:stream";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import {
  createContext,
  ErrorBoundary,
  renderToStream,
  renderToString,
  renderToStringAsync,
  Suspense,
} from "native-jsx/html";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { gate, later, readerOf, streamToString } from "./support.js";

const unhandled = [];
const noteUnhandled = (reason) => unhandled.push(reason);
beforeEach(() => {
  process.on("unhandledRejection", noteUnhandled);
});
afterEach(async () => {
  await later();
  process.off("unhandledRejection", noteUnhandled);
  expect(unhandled.splice(0)).toEqual([]);
});

const Catch = (props) => <ErrorBoundary fallback="sorry" onError={() => {}} {...props} />;
const Slow = async ({ children, other }) => later([children, other]);
const Hide = () => <hr />;
function Throw() {
  throw "failed";
}
const rejected = () => Promise.reject("failed");
const brokenStream = () => new PassThrough().destroy(new Error("failed"));

/** A stream that never has anything to read. */
function idleStream() {
  const cancel = vi.fn();
  return Object.assign(new ReadableStream({ cancel }), {
    timesCancelled: () => cancel.mock.calls.length,
  });
}

describe.each([renderToStringAsync, streamToString])("%o", (render) => {
  const Value = createContext();
  const Closure = ({ children }) => <p>{later().then(() => children)}</p>;
  async function* Feed({ children }) {
    yield await later(children);
  }

  test.each([
    ["a child of an async component", () => <Slow children={<b>{rejected()}</b>} />],
    ["another prop", () => <Slow other={[new Set([rejected()])]} />],
    ["an attribute", () => <Slow children={<img src={rejected()} alt="" />} />],
    ["a child of an async generator", () => <Feed>{rejected()}</Feed>],
    ["a child that a closure keeps", () => <Closure>{rejected()}</Closure>],
    ["the value of a promise", () => <Slow>{Promise.resolve([rejected()])}</Slow>],
    ["a promise of another realm", () => <Slow>{runInNewContext("Promise.reject(1)")}</Slow>],
    ["a stream of Node", () => <Slow>{brokenStream()}</Slow>],
    ["a stream of Node in another prop", () => <Slow other={brokenStream()} />],
    ["a stream of Node in a list in a prop", () => <Slow other={[brokenStream()]} />],
  ])("a boundary gets an early failure in %s", async (_, tree) => {
    expect(await render(<Catch>{tree()}</Catch>)).toBe("sorry");
  });

  test.each([
    ["dropped children", () => <Hide>{rejected()}</Hide>],
    ["an unused fallback", () => <Catch fallback={rejected()} children={<hr />} />],
    ["an unread context", () => <Value value={rejected()} children={<hr />} />],
  ])("a failure in %s does no harm", async (_, tree) => {
    expect(await render(tree())).toBe("<hr>");
  });

  test("a lazy query that is never shown is never started", async () => {
    const then = vi.fn();
    class Query extends Promise {
      then = then;
    }
    await render(<Hide>{[{ then }, new Query(() => {})]}</Hide>);
    expect(then).not.toHaveBeenCalled();
  });

  test("a fallback can use a stream that the children did not reach", async () => {
    const stream = ReadableStream.from(["a", "b"]);
    expect(await render(<Catch fallback={later(stream)}>{[<Throw />, stream]}</Catch>)).toBe("ab");
    expect(stream.locked).toBe(false);
  });

  test("a stream in a prop other than children is left alone", async () => {
    const [request, child] = [new PassThrough(), new PassThrough()];
    await render(<Hide request={request}>{child}</Hide>);
    expect([request.destroyed, child.destroyed]).toEqual([false, true]);
  });

  test("a stream in a component's fallback is closed, and a shared one gains one listener", async () => {
    const [fallback, shared] = [idleStream(), new PassThrough()];
    await render([<Hide fallback={fallback} log={shared} />, <Hide log={shared} />]);
    expect([fallback.timesCancelled(), shared.listenerCount("error")]).toEqual([1, 1]);
  });

  test("a proxy in a prop may refuse to be looked into, or answer every name", async () => {
    const get = vi.fn(() => () => {});
    const [strict, client] = [new Proxy({}, { has: Throw }), new Proxy({}, { get })];
    expect(await render(<Hide a={strict} b={client} c={[strict, client]} />)).toBe("<hr>");
    expect(get).not.toHaveBeenCalled();
  });

  test.each([Symbol.iterator, Symbol.asyncIterator])("a %o that gives bare items fails", (key) => {
    const items = ["a", "b", { done: true }];
    const source = { [key]: () => ({ next: () => items.shift() }) };
    return expect(render(<p>{source}</p>)).rejects.toThrow(
      "An iterator gave a string in place of { done, value }.\n    in <p>",
    );
  });
});

test("a promise beyond the look-ahead fails only when the stream gets there", async () => {
  const stream = renderToStream([Array(600).fill("-".repeat(1000)), <Catch>{rejected()}</Catch>]);
  await later();
  expect(await new Response(stream).text()).toMatch(/-sorry$/);
});

test("cancelling closes idle streams, whether reached or not", async () => {
  const [reached, unreached, ofNode] = [idleStream(), idleStream(), new PassThrough()];
  const Never = () => gate().opened;
  const reader = readerOf(["a", reached, ofNode, <Never>{unreached}</Never>]);
  await reader.read();
  await later();
  await reader.cancel();
  expect([reached.timesCancelled(), unreached.timesCancelled()]).toEqual([1, 1]);
  expect(ofNode.destroyed).toBe(true);
});

test("what renderToString refuses can still be rendered", async () => {
  const tree = <p>{ReadableStream.from(["a"])}</p>;
  expect(() => renderToString(tree)).toThrow("cannot wait");
  expect(await renderToStringAsync(tree)).toBe("<p>a</p>");
});

test("the failure of an async onError goes to the console", async () => {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const onError = () => Promise.reject("no log");
  expect(renderToString(<Catch onError={onError} children={<Throw />} />)).toBe("sorry");
  await later();
  expect(log.mock.calls).toEqual([["no log"]]);
});

test.each([
  ["a prop", (list) => <Throw list={list} />],
  ["the children", (list) => list],
  ["a fallback", (list) => <Suspense fallback={list} children={<Throw />} />],
])("rows that fail look through a list that they share as %s only once", async (_, row) => {
  let reads = 0;
  const list = Array(500).fill(<Throw />);
  Object.defineProperty(list, 499, { get: () => ++reads });
  await renderToStringAsync(Array(500).fill(<Catch>{row(list)}</Catch>));
  expect(reads).toBe(1);
});

describe("any tree, with failures and cancellation at any moment,", () => {
  const WAITS = [
    "promise",
    "async",
    "async prop",
    "generator",
    "web stream",
    "node stream",
    "iterator",
  ];
  const KINDS = [
    ...WAITS,
    "p",
    "component",
    "list",
    "hide",
    "catch",
    "catch",
    "suspend",
    "suspend",
  ];
  const { plan: part } = fc.letrec((tie) => ({
    plan: fc.oneof(
      { maxDepth: 4, depthSize: "xlarge" },
      fc.constantFrom("a", "b", "c", "d", "e", "f", "long", "throw"),
      {
        weight: 2,
        arbitrary: fc.record({
          kind: fc.constantFrom(...KINDS),
          turns: fc.nat(3),
          ending: fc.constantFrom(...Array(6).fill("end"), "fail", "idle"),
          children: fc.array(tie("plan"), { minLength: 1, maxLength: 3 }),
          fallback: tie("plan"),
        }),
      },
    ),
  }));
  const plan = fc.record({
    kind: fc.constantFrom("p", "p", "catch"),
    children: fc.array(part, { minLength: 1, maxLength: 3 }),
    fallback: part,
  });
  /** Enough to make a stream pause, and with a few more to fill its look-ahead. */
  const LONG = "=".repeat(150_000);

  async function wait(turns) {
    for (let turn = 0; turn < turns; turn++) await later();
  }

  /** What the scripts do is tested in a browser. */
  function afterScripts(html) {
    const [shell, ...replacements] = html.replaceAll(LONG, "-").split("<template>");
    const replace = (page, replacement) => {
      const [, content, id] = /^(.*)<.template>.*\((\d+)\)<.script>$/.exec(replacement);
      return page.replace(new RegExp(`<!--jsx:${id}-->.*<!--/jsx:${id}-->`), content);
    };
    return replacements.reduce(replace, shell).replace(/<!--.*?-->/g, "");
  }

  /** Makes every source at once, as evaluating JSX does, and keeps the open ones in a set. */
  function build(plan, open, mayIdle) {
    if (typeof plan === "string")
      return plan === "throw" ? <Throw /> : plan === "long" ? LONG : plan;
    const { kind, turns, ending } = plan;
    const inner = (plan) => build(plan, open, mayIdle);
    const children = () => plan.children.map(inner);
    async function settle(value) {
      await wait(turns);
      if (ending === "fail") throw "failed";
      return value;
    }

    // Nothing can see into a queue, and a stream of Node always reads ahead into one.
    const Queued = ({ plan }) => inner(plan);
    const item = (plan) => (kind === "node stream" ? <Queued plan={plan} /> : [inner(plan)]);
    const source = { kind };
    const plans = [...plan.children];
    async function next(give = (value) => ({ done: false, value })) {
      await wait(turns);
      if (!open.has(source)) return { done: true };
      if (plans.length > 0) return give(item(plans.shift()));
      if (ending === "idle" && mayIdle) await gate().opened;
      open.delete(source);
      if (ending === "fail") throw "failed";
      return { done: true };
    }
    const close = () => open.delete(source);
    async function* Generator() {
      open.add(source);
      try {
        for (const plan of plans) yield await settle().then(() => item(plan));
      } finally {
        close();
      }
    }
    const Async = ({ children, other }) => later().then(() => settle([children, other]));
    const Component = ({ children }) => <i>{children}</i>;

    if (kind === "p") return <p>{children()}</p>;
    if (kind === "component") return <Component>{children()}</Component>;
    if (kind === "list") return new Set(children().map((child) => [child]));
    if (kind === "hide") return <Hide>{children()}</Hide>;
    if (kind === "catch") return <Catch fallback={inner(plan.fallback)}>{children()}</Catch>;
    if (kind === "suspend") {
      return <Suspense fallback={<Catch>{inner(plan.fallback)}</Catch>}>{children()}</Suspense>;
    }
    if (kind === "promise") return settle().then(children);
    if (kind === "async") return <Async>{children()}</Async>;
    if (kind === "async prop") return <Async other={<b>{children()}</b>} />;
    if (kind === "generator") return <Generator />;
    open.add(source);
    const iterator = { next, return: close, [Symbol.asyncIterator]: () => iterator };
    if (kind === "iterator") return iterator;
    if (kind === "node stream") {
      const read = () =>
        next().then(
          ({ value = null }) => stream.push(value),
          (error) => stream.destroy(error),
        );
      const stream = new Readable({ objectMode: true, highWaterMark: 0, read });
      return stream.on("close", close);
    }
    async function pull(controller) {
      const result = await next((value) => controller.enqueue(value));
      if (result?.done) controller.close();
    }
    return new ReadableStream({ pull, cancel: close }, { highWaterMark: 0 });
  }

  /** Gives the outcome of `render`, and holds that it has left nothing behind. */
  async function run(plan, render, mayIdle) {
    const open = new Set();
    const outcome = await render(build(plan, open, mayIdle)).catch((error) => ({ error }));
    // As long as the longest chain of promises that may still give a source.
    await wait(25);
    expect({ open: [...open], unhandled: unhandled.splice(0) }).toEqual({
      open: [],
      unhandled: [],
    });
    return outcome;
  }

  const check = (property) => fc.assert(property, { seed: 5, numRuns: 400 });

  test("leaves nothing unhandled or open, and streams the document of renderToStringAsync", () =>
    check(
      fc.asyncProperty(plan, fc.nat(3), async (plan, turns) => {
        const slowly = async (tree) => {
          const chunks = [];
          for await (const chunk of renderToStream(tree)) chunks.push(chunk, await wait(turns));
          return afterScripts(Buffer.concat(chunks.filter(Boolean)).toString());
        };
        const inOrder = (tree) => renderToStringAsync(tree).then(afterScripts);
        const [streamed, whole] = [await run(plan, slowly), await run(plan, inOrder)];
        expect(streamed).toEqual(whole);
        if (whole.error !== undefined) expect(whole.error).toBe("failed");
      }),
    ));

  test("leaves nothing unhandled or open when it is cancelled", () =>
    check(
      fc.asyncProperty(plan, fc.nat(4), fc.nat(12), async (plan, reads, turns) => {
        async function cancelled(tree) {
          const reader = readerOf(tree);
          for (let read = 0; read < reads; read++) reader.read().catch(() => {});
          await wait(turns);
          await reader.cancel();
        }
        await run(plan, cancelled, true);
      }),
    ));
});
