import fc from "fast-check";
import {
  ErrorBoundary,
  renderToStream,
  renderToString,
  renderToStringAsync,
  Suspense,
} from "native-jsx/html";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  endlessFeed,
  gate,
  later,
  meeting,
  readerOf,
  readText,
  streamToString,
} from "./support.js";

const Catch = (props) => <ErrorBoundary fallback={String} onError={() => {}} {...props} />;
function Throw({ error = "now" }) {
  throw error;
}
const Reject = ({ error = "later" }) => later().then(() => Promise.reject(error));

describe.each([
  ["renderToString", async (tree) => renderToString(tree)],
  ["renderToStringAsync", renderToStringAsync],
  ["renderToStream", streamToString],
])("an error boundary in %s", (_, render) => {
  test("leaves no trace if nothing fails", async () => {
    expect(await render(<p>a{<Catch children={<b />} />}c</p>)).toBe("<p>a<b></b>c</p>");
  });

  test("leaves nothing half-written", async () => {
    const broken = [<b>long{"-".repeat(50_000)}</b>, <script>1{<Throw />}</script>];
    expect(await render(<p>a{<Catch children={broken} />}&lt;</p>)).toBe("<p>anow&lt;</p>");
  });

  test("catches what the renderer refuses, and what a fallback throws", async () => {
    const refused = <Catch fallback={(error) => error.name} children={<i onclick="go()" />} />;
    const inner = <Catch fallback={<Throw error="again" />} children={<Throw />} />;
    expect(await render([refused, <Catch>x{inner}</Catch>])).toBe("TypeErroragain");
    await expect(render(inner)).rejects.toBe("again");
  });

  test("keeps the rules on neighbouring text", async () => {
    const failing = (fallback) => <Catch fallback={fallback} children={["x", <Throw />]} />;
    const tree = [
      <pre>{failing("\n")}</pre>,
      <script>{["'<", failing("/script>'")]}</script>,
      <select value="a" children={<option>{failing("a")}</option>} />,
    ];
    expect(await render(tree)).toBe(
      "<pre>\n\n</pre><script>'\\u003c/script>'</script><select><option selected>a</option></select>",
    );
  });

  test("reports to onError, or else to the console", async () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const onError = vi.fn();
    const tree = [
      <ErrorBoundary onError={onError} children={<Throw error="a" />} />,
      <ErrorBoundary children={<Throw error="b" />} />,
    ];
    expect(await render(tree)).toBe("");
    expect([onError.mock.calls, log.mock.calls]).toEqual([[["a"]], [["b"]]]);
  });

  // Vitest fails the run for an unhandled rejection.
  test("leaves no promise unhandled that it skips", async () => {
    const skipped = () => <p>{[Promise.reject("skipped")]}</p>;
    const tree = <Catch>{[<Throw children={skipped()} />, skipped()]}</Catch>;
    expect(await render([tree, <Suspense fallback={skipped()} />])).toBe("now");
    await later();
  });
});

describe.each([renderToStringAsync, streamToString])("a late failure in %o", (render) => {
  test("replaces all the children, once, and waits for none", async () => {
    const onError = vi.fn();
    const children = [<b>a</b>, gate().opened, <i children={<Reject />} />, <Reject error="too" />];
    expect(await render(<p>{<Catch onError={onError} children={children} />}.</p>)).toBe(
      "<p>later.</p>",
    );
    expect(onError.mock.calls).toEqual([["later"]]);
  });

  test("reaches the nearest boundary, and the next if the fallback fails", async () => {
    const failing = (fallback) => (
      <Catch>-{<Catch fallback={fallback} children={<Reject />} />}</Catch>
    );
    const fallbacks = [later("a"), <Throw error="b" />, <Reject error="c" />];
    expect(await render(fallbacks.map(failing))).toBe("-abc");
  });

  test("closes the iterators in the boundary, and calls no more of its components", async () => {
    const [closed, rest] = [gate(), gate()];
    const Count = vi.fn();
    const Feed = () => endlessFeed(closed.open);
    closed.opened.then(() => rest.open(<Count />));
    const children = [<Catch children={<Feed />} />, rest.opened, <Reject />];
    expect(await render([<Catch children={children} />, closed.opened, later()])).toBe(
      "laterclosed",
    );
    expect(Count).not.toHaveBeenCalled();
  });

  test("of an async generator takes back its earlier items", async () => {
    async function* Feed() {
      yield "a";
      throw "feed";
    }
    expect(await render(<Catch children={<Feed />} />)).toBe("feed");
  });

  test("boundaries wait together, and may be far larger than the look-ahead", async () => {
    const arrive = meeting(200);
    const Guest = () => arrive().then(() => "x");
    const large = Array(600).fill(later("-".repeat(1000)));
    const html = await render([
      Array(200).fill(<Catch children={<Guest />} />),
      <Catch children={large} />,
      large,
    ]);
    expect(html).toBe("x".repeat(200) + "-".repeat(1_200_000));
  });
});

// What the scripts do is tested in a browser.
describe("Suspense", () => {
  test("sends its fallback at once, and its children in the order in which they are ready", async () => {
    const [first, second] = [gate(), gate()];
    const part = ({ opened }, name) => <Suspense fallback={name}>{opened}</Suspense>;
    const reader = readerOf(<p>{[part(first, "a"), part(second, "b")]}</p>, { nonce: 'n"' });
    expect(await readText(reader)).toBe(
      "<p><!--jsx:0-->a<!--/jsx:0--><!--jsx:1-->b<!--/jsx:1--></p>",
    );
    second.open("<B>");
    expect(await readText(reader)).toMatch(
      /^<template>&lt;B&gt;<.template><script nonce="n&quot;">/,
    );
    first.open("A");
    expect(await readText(reader)).toBe(
      '<template>A</template><script nonce="n&quot;">$jsxReplace(0)</script>',
    );
    expect((await reader.read()).done).toBe(true);
  });

  test("needs no script for children that are ready in time", async () => {
    const Unused = vi.fn();
    expect(await streamToString(<Suspense fallback={<Unused />}>a</Suspense>)).toBe("a");
    expect(Unused).not.toHaveBeenCalled();
    const overtaken = <Suspense fallback="wait">{Promise.resolve("b")}</Suspense>;
    const slowFallback = <Suspense fallback={gate().opened}>{later("c")}</Suspense>;
    expect(await streamToString([later("a"), overtaken, slowFallback])).toBe("abc");
  });

  test.each(["head", "title", "textarea", "script", "noscript", "template", "option"])(
    "waits in order inside %s",
    async (Tag) => {
      const tree = <Tag children={<Suspense fallback="wait">{later("a")}</Suspense>} />;
      expect(await streamToString(tree)).toBe(`<${Tag}>a</${Tag}>`);
    },
  );

  test("does nothing in a string or in XML", async () => {
    const tree = <Suspense fallback="wait">{later("a")}</Suspense>;
    expect(() => renderToString(tree)).toThrow("cannot wait");
    const outputs = [renderToStringAsync(tree), streamToString(tree, { xml: true })];
    expect(await Promise.all(outputs)).toEqual(["a", "a"]);
  });

  test("breaks off the stream for a failure that no boundary catches", async () => {
    await expect(streamToString(<Suspense children={<Reject />} />)).rejects.toBe("later");
  });

  test("closes its iterators when the stream is cancelled", async () => {
    const { open, opened } = gate();
    const Feed = () => endlessFeed(open);
    const reader = readerOf(<Suspense fallback="wait" children={<Feed />} />);
    await reader.read();
    await reader.cancel();
    expect(await opened).toBe("closed");
  });

  test("takes only a string as a nonce", () => {
    expect(() => renderToStream("", { nonce: 1 })).toThrow("A nonce is a string, not a number.");
  });
});

test("any nesting of boundaries, waits and failures ends as a plain recursion says", async () => {
  const { plan } = fc.letrec((tie) => ({
    plan: fc.oneof(
      { maxDepth: 5, depthSize: "xlarge" },
      fc.constantFrom("a", "b", "c", "d", "fail"),
      fc.record({
        kind: fc.constantFrom("p", "wait", "wait", "feed", "catch", "catch", "suspend", "suspend"),
        children: fc.array(tie("plan"), { minLength: 1, maxLength: 3 }),
        fallback: tie("plan"),
      }),
    ),
  }));
  async function* Feed({ children }) {
    for (const child of children) yield await later(child);
  }
  function Build({ plan }) {
    if (typeof plan === "string") return plan === "fail" ? <Throw /> : plan;
    const children = plan.children.map((child) => <Build plan={child} />);
    const fallback = <Build plan={plan.fallback} />;
    if (plan.kind === "wait") return later(children);
    if (plan.kind === "catch") return <Catch fallback={fallback} children={children} />;
    if (plan.kind !== "suspend") return plan.kind === "p" ? <p>{children}</p> : Feed({ children });
    return <Suspense fallback={<Catch children={fallback} />} children={children} />;
  }
  function expected(plan) {
    if (typeof plan === "string") return plan === "fail" ? undefined : plan;
    const parts = plan.children.map(expected);
    if (!parts.includes(undefined))
      return plan.kind === "p" ? `<p>${parts.join("")}</p>` : parts.join("");
    return plan.kind === "catch" ? expected(plan.fallback) : undefined;
  }
  function afterScripts(html) {
    const [shell, ...replacements] = html.split("<template>");
    const replace = (page, replacement) => {
      const [, content, id] = /^(.*)<.template>.*\((\d+)\)<.script>$/.exec(replacement);
      return page.replace(new RegExp(`<!--jsx:${id}-->.*<!--/jsx:${id}-->`), content);
    };
    return replacements.reduce(replace, shell).replace(/<!--.*?-->/g, "");
  }
  await fc.assert(
    fc.asyncProperty(plan, async (plan) => {
      const tree = <Build plan={plan} />;
      const outputs = [renderToStringAsync(tree), streamToString(tree).then(afterScripts)];
      const results = await Promise.all(outputs.map((output) => output.catch(() => undefined)));
      expect(results).toEqual([expected(plan), expected(plan)]);
    }),
    { seed: 5, numRuns: 300 },
  );
});
