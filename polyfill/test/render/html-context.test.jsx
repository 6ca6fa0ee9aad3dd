import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  createContext,
  ErrorBoundary,
  raw,
  renderToString,
  renderToStringAsync,
  Suspense,
  useContext,
} from "native-jsx/html";
import { describe, expect, test } from "vitest";
import { repository } from "../support/project.js";
import { later, meeting, streamToString } from "./support.js";

const Name = createContext("nobody");
const Show = () => <b>{useContext(Name)}</b>;

test("the nearest provider counts, and only for what is in it", () => {
  const Other = createContext();
  const tree = [
    <Name value="a">
      <Show />
      <Name.Provider value="b" children={<Other value="c" children={<Show />} />} />
      <Name value={undefined} children={<Show />} />
      <Show />
    </Name>,
    <Show />,
  ];
  expect(renderToString(tree)).toBe("<b>a</b><b>b</b><b></b><b>a</b><b>nobody</b>");
});

test("a render inside a component inherits its contexts", () => {
  const Inner = () => raw(renderToString(<Show />));
  expect(renderToString(<Name value="a" children={<Inner />} />)).toBe("<b>a</b>");
});

test("a failure leaves no value behind", () => {
  const broken = <Name value="inner">{{}}</Name>;
  const boundary = <ErrorBoundary fallback={<Show />} onError={() => {}} children={broken} />;
  expect(renderToString(<Name value="outer" children={boundary} />)).toBe("<b>outer</b>");
  expect(() => renderToString(broken)).toThrow("in <Context>");
  expect(renderToString(<Show />)).toBe("<b>nobody</b>");
});

test("useContext says what it takes", () => {
  expect(() => useContext(undefined)).toThrow("takes what createContext() made, not undefined");
});

describe.each([renderToStringAsync, streamToString])("%o", (render) => {
  test("concurrent renders and siblings keep their values across await and yield", async () => {
    const arrive = meeting(20);
    async function Late() {
      await arrive();
      return [useContext(Name), later(<Show />)];
    }
    async function* Feed() {
      for (const _ of [1, 2]) yield [useContext(Name), await later(), useContext(Name)];
    }
    function* Rows() {
      for (const _ of [1, 2]) yield ["-".repeat(20_000), useContext(Name)];
    }
    const part = (name) => <Name value={name}>{[<Late />, <Feed />, <Rows />]}</Name>;
    const expected = (name) => `${name}<b>${name}</b>${name.repeat(6)}`;
    const names = [..."abcdefghij"];
    const pages = await Promise.all(names.map((name) => render([part(name), part("z")])));
    expect(pages.map((html) => html.replaceAll("-", ""))).toEqual(
      names.map((name) => expected(name) + expected("z")),
    );
  });

  test("the fallback for a late failure has the contexts of its boundary", async () => {
    const tree = (
      <ErrorBoundary fallback={() => useContext(Name)} onError={() => {}}>
        <Name value="inner">{later({})}</Name>
      </ErrorBoundary>
    );
    expect(await render(<Name value="outer">{tree}</Name>)).toBe("outer");
  });
});

test("another copy of the package renders our contexts and boundaries, and reads them", async () => {
  const bundle = readFileSync(join(repository, "polyfill/dist/browser/html.js"), "base64");
  const copy = await import(/* @vite-ignore */ `data:text/javascript;base64,${bundle}`);
  expect(copy.useContext).not.toBe(useContext);
  const Theirs = async () => [await later(), copy.useContext(Name)];
  const tree = [
    <Name value="a">{[<Show />, <Theirs />]}</Name>,
    <Theirs />,
    <ErrorBoundary fallback="!" onError={() => {}} children={later({})} />,
    <Suspense fallback="wait" children={new Promise((resolve) => setTimeout(resolve, 0, "."))} />,
  ];
  expect(await copy.renderToStringAsync(tree)).toBe("<b>a</b>anobody!.");
});
