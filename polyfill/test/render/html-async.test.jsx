import { AsyncLocalStorage } from "node:async_hooks";
import { setImmediate as nextTurn } from "node:timers/promises";
import {
  renderToStream,
  renderToStreamAsync,
  renderToStringAsync,
  Suspense,
} from "native-jsx/html";
import { describe, expect, test } from "vitest";
import {
  endlessFeed,
  gate,
  later,
  meeting,
  readerOf,
  readText,
  streamToString,
} from "./support.js";

describe.each([
  ["renderToStringAsync", renderToStringAsync],
  ["renderToStream", streamToString],
])("%s", (_, render) => {
  test("renders async components, promises, thenables and async iterables in order", async () => {
    const Slow = async ({ children }) => <b>{await later(children)}</b>;
    async function* Items() {
      yield <Slow>3</Slow>;
      yield [4, later(5)];
    }
    const thenable = { then: (resolve) => resolve("<") };
    const tree = <p>{[<Slow>1</Slow>, Promise.resolve(2), <Items />, thenable]}</p>;
    expect(await render(tree)).toBe("<p><b>1</b>2<b>3</b>45&lt;</p>");
  });

  test("renders nothing", async () => {
    expect(await render([null, later(null)])).toBe("");
  });

  test("500 siblings wait together", async () => {
    const arrive = meeting(500);
    const Guest = () => arrive().then(() => "x");
    expect(await render(Array(500).fill(<Guest />))).toBe("x".repeat(500));
  });

  test("what is inside a later sibling does not wait for an earlier one", async () => {
    const arrive = meeting(3);
    const Guest = () => arrive().then(() => "x");
    async function* Feed() {
      yield "a";
      yield <Guest />;
    }
    const tree = [<Guest />, "-".repeat(50_000), later(<Guest />), <Feed />];
    expect(await render(tree)).toBe(`x${"-".repeat(50_000)}xax`);
  });

  test("a later failure is reported while an earlier sibling still waits", async () => {
    const Fail = () => Promise.reject(new Error("failed"));
    await expect(render([gate().opened, <Fail />, <Fail />])).rejects.toThrow("failed");
  });

  test("a failure closes the async iterators", async () => {
    const { open, opened } = gate();
    const Feed = () => endlessFeed(open);
    await expect(render([<Feed />, later({})])).rejects.toThrow("Cannot render an object");
    expect(await opened).toBe("closed");
  });

  test("the path of an error leads through promises", async () => {
    const Page = async () => <p>{later({})}</p>;
    await expect(render(<main children={<Page />} />)).rejects.toThrow("in <main> > <Page> > <p>");
  });

  test("the rules on neighbouring text hold across promises", async () => {
    const tree = [
      <script>{["'</scr", later("ipt>'")]}</script>,
      <pre>{[later(""), later("\n")]}</pre>,
      <svg>{later(<style>{"<"}</style>)}</svg>,
      ["\ud83d", later("\ude00")],
    ];
    expect(await render(tree)).toBe(
      "<script>'\\u003c/script>'</script><pre>\n\n</pre><svg><style>&lt;</style></svg>😀",
    );
  });

  test("a page far larger than the look-ahead comes out whole", async () => {
    const Row = async ({ index }) => <p>{later(`${index}`.repeat(50))}</p>;
    const rows = Array.from({ length: 5000 }, (_, index) => <Row index={index} />);
    const html = rows.map(({ index }) => `<p>${`${index}`.repeat(50)}</p>`).join("");
    expect(await render(rows)).toBe(html);
  });
});

describe("a stream", () => {
  test("sends what is ready before the rest settles", async () => {
    const { open, opened } = gate();
    const reader = readerOf(<p>first {opened}</p>);
    expect(await readText(reader)).toBe("<p>first ");
    open("second");
    expect(await readText(reader)).toBe("second</p>");
    expect((await reader.read()).done).toBe(true);
  });

  function* rows(state) {
    try {
      for (;;) yield <p>{++state.made}</p>;
    } finally {
      state.isClosed = true;
    }
  }
  async function* asyncRows(state) {
    yield* rows(state);
  }
  function* promisedRows(state) {
    for (const row of rows(state)) yield Promise.resolve(row);
  }

  test.each([
    ["generator", rows, 5000],
    ["async generator", asyncRows, 5],
    ["generator of promises", promisedRows, 5000],
  ])("reads an endless %s on demand, and closes it when cancelled", async (_, source, most) => {
    const state = { made: 0, isClosed: false };
    const reader = readerOf(source(state));
    expect(await readText(reader)).toMatch(/^<p>1<\/p>/);
    await nextTurn();
    const { made } = state;
    expect(made).toBeLessThan(most);
    await nextTurn();
    expect(state.made).toBe(made);

    while (state.made === made) await reader.read();
    await reader.cancel();
    await nextTurn();
    expect(state.isClosed).toBe(true);
  });

  test("runs only so far ahead of something that waits", async () => {
    const state = { made: 0 };
    const reader = readerOf([gate().opened, asyncRows(state)]);
    await nextTurn();
    expect(state.made).toBeGreaterThan(100);
    expect(state.made).toBeLessThan(5000);
    await reader.cancel();
  });

  test("calls no component after it is cancelled", async () => {
    const { open, opened } = gate();
    let calls = 0;
    const Count = () => ++calls;
    await renderToStream([<Count />, opened]).cancel();
    open(<Count />);
    await nextTurn();
    expect(calls).toBe(1);
  });

  test("reports a bad tree through the stream, not by throwing", async () => {
    await expect(readerOf({}).read()).rejects.toThrow("Cannot render an object");
  });
});

describe.each([renderToStream, renderToStreamAsync])("the asynchronous context of %o", (render) => {
  const users = new AsyncLocalStorage();
  const User = () => users.getStore();

  test("is that of the call, whoever reads", async () => {
    async function* Feed() {
      for (let count = 0; count < 3; count++) yield [await later(users.getStore()), <User />];
    }
    const rows = Array(400).fill(["-".repeat(1000), <User />]);
    const stream = await users.run("A", () => render([rows, <Feed />, later(<User />), rows]));
    const html = await users.run("B", () => new Response(stream).text());
    expect(html.replaceAll("-", "")).toBe("A".repeat(807));
  });

  test("is that of the call, whoever cancels", async () => {
    const { open, opened } = gate();
    function* Rows() {
      try {
        for (;;) yield "-".repeat(1000);
      } finally {
        open(users.getStore());
      }
    }
    const stream = await users.run("A", () => render(<Rows />));
    await users.run("B", () => stream.cancel());
    expect(await opened).toBe("A");
  });
});

describe("renderToStreamAsync", () => {
  test("rejects for a failure anywhere outside Suspense", async () => {
    const Fail = () => later().then(() => Promise.reject(new Error("failed")));
    await expect(renderToStreamAsync(["-".repeat(50_000), <Fail />])).rejects.toThrow("failed");
  });

  test("does not wait for Suspense, even if the rest ends in nothing", async () => {
    const tree = [<Suspense fallback="wait">{gate().opened}</Suspense>, later(null)];
    const reader = (await renderToStreamAsync(tree)).getReader();
    expect(await readText(reader)).toContain("wait");
    await reader.cancel();
  });

  test.each(["", "a", "😀".repeat(200_000)])("gives the whole text %#", async (text) => {
    const tree = [text.slice(0, 300_001), later(text.slice(300_001))];
    expect(await new Response(await renderToStreamAsync(tree)).text()).toBe(text);
  });
});
