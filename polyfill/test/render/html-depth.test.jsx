import {
  createContext,
  ErrorBoundary,
  renderToStream,
  renderToString,
  renderToStringAsync,
  Suspense,
  useContext,
} from "native-jsx/html";
import { describe, expect, test } from "vitest";

const DEPTH = 100_000;
const nestedHTML = `${"<b>".repeat(DEPTH)}x${"</b>".repeat(DEPTH)}`;

function nest(wrap) {
  let tree = "x";
  for (let level = 0; level < DEPTH; level++) tree = wrap(tree);
  return tree;
}

describe.each([
  ["renderToString", async (tree) => renderToString(tree)],
  ["renderToStringAsync", renderToStringAsync],
  ["renderToStream", (tree) => new Response(renderToStream(tree)).text()],
])("%s", (_, render) => {
  test("renders 100,000 levels of elements", async () => {
    expect(await render(nest((inner) => <b>{inner}</b>))).toBe(nestedHTML);
  });

  test("renders 100,000 levels of components, fragments and lists", async () => {
    const Bold = ({ children }) => <b>{[new Set([<>{children}</>])]}</b>;
    expect(await render(nest((inner) => <Bold>{inner}</Bold>))).toBe(nestedHTML);
  });

  test("reports an element that contains itself, with one turn of the cycle", async () => {
    const list = <ul />;
    list.children = ["text", <li>{list}</li>];
    await expect(render(<nav>{list}</nav>)).rejects.toThrow(
      /a cycle.*\n {4}in <nav> > <ul> > <li> > <ul>$/,
    );
  });

  test("reports a list that contains itself", async () => {
    const list = [];
    list.push(list, list);
    await expect(render(list)).rejects.toThrow("a cycle");
  });

  test("reports a cycle through a component that makes fresh elements", async () => {
    const Box = ({ children }) => <div>{children}</div>;
    const box = <Box />;
    box.children = box;
    await expect(render(box)).rejects.toThrow("in <Box> > <div> > <Box>");
  });
});

test("endless recursion names the limit, and shortens the path", () => {
  const Endless = () => <Endless />;
  expect(() => renderToString(<Endless />)).toThrow(
    /more than 1,000,000 levels deep\.\n {4}in (<Endless> > ){8}\(\d+ more\)( > <Endless>){8}$/,
  );
});

test("100,000 levels of async components", async () => {
  const Bold = async ({ children }) => <b>{children}</b>;
  expect(await renderToStringAsync(nest((inner) => <Bold>{inner}</Bold>))).toBe(nestedHTML);
});

test("a cycle that branches through async components", async () => {
  const Later = async ({ children }) => children;
  const later = <Later />;
  later.children = [later, later];
  await expect(renderToStringAsync(later)).rejects.toThrow("a cycle");
});

test("20,000 levels of providers and boundaries, with a late failure at the bottom", async () => {
  const Level = createContext(0);
  function Nest() {
    const level = useContext(Level);
    if (level === 20_000) return Promise.reject(level);
    return (
      <ErrorBoundary fallback={(error) => <b>{error}</b>} onError={() => {}}>
        <Suspense children={<Level value={level + 1} children={<Nest />} />} />
      </ErrorBoundary>
    );
  }
  expect(await renderToStringAsync(<Nest />)).toBe("<b>20000</b>");
  expect(await new Response(renderToStream(<Nest />)).text()).toContain("<b>20000</b>");
});

test("no error boundary catches a cycle, which would only go on", () => {
  const boundary = <ErrorBoundary fallback="x" />;
  boundary.children = [boundary, boundary];
  expect(() => renderToString(boundary)).toThrow("a cycle");
});
