/** Choosing it switches on the native engine. */
export const nativeExample = "eval, on the native engine";

/** Programs by title. The first is shown to a visitor who comes without a link. */
export const examples: Record<string, string> = {
  "A literal": `// JSX is a literal, like {} or []: no import, no call.
const name = "world";

<h1 title="Edit me">
  Hello, <em>{name}</em>!
</h1>;
`,

  Components: `// A function in tag position is stored. toDOM calls it.
function Planet({ name, moons }) {
  return <li><b>{name}</b>, moons: {moons}</li>;
}

const planets = [
  { name: "Venus", moons: 0 },
  { name: "Earth", moons: 1 },
  { name: "Mars", moons: 2 },
];

<ol>{planets.map((planet) => <Planet {...planet} />)}</ol>;
`,

  "A counter": `import { toDOM } from "native-jsx/dom";

// toDOM gives real nodes, which the code can keep and change.
const count = toDOM(<output>0</output>);

<p>
  <button type="button" onClick={() => count.value++}>Add one</button> {count}
</p>;
`,

  "An HTML string": `import { renderToString } from "native-jsx/html";

// Text stays text, whatever a visitor writes.
const comment = "<script>alert(1)</script>";

renderToString(<blockquote title={comment}>{comment}</blockquote>);
`,

  "An SVG chart": `const heights = [30, 80, 55, 110, 90];

<svg width="250" height="120" role="img" aria-label="A bar chart">
  {heights.map((height, index) => (
    <rect x={index * 50} y={120 - height} width="40" height={height} rx="4" fill="#7c66f0" />
  ))}
</svg>;
`,

  "Your own interpreter": `import { isElement, jsx } from "native-jsx";

// An element is data, so a tree can mean anything: here, 42.
const operations = { sum: (a, b) => a + b, product: (a, b) => a * b };

const evaluate = (node) =>
  isElement(node) ? node.children.map(evaluate).reduce(operations[node[jsx]]) : node;

const answer = evaluate(
  <product>
    {6}
    <sum>{3}{4}</sum>
  </product>,
);

<p>The answer is {answer}.</p>;
`,

  [nativeExample]: `// An engine that knows JSX can do what no transform can.
console.log(eval("<a />"));

const Bold = new Function("props", "return <b>{props.children}</b>");
const greet = (name) => <p>Hello, {name}</p>;

<div>
  {eval("<h1>Made by <Bold>eval</Bold></h1>")}
  <p>A function keeps its source text:</p>
  <code>{greet.toString()}</code>
</div>;
`,
};
