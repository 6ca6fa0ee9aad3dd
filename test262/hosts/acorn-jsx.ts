import { Parser, version } from "acorn";
import jsx from "acorn-jsx";
import manifest from "acorn-jsx/package.json" with { type: "json" };
import { parseEach, parserHost } from "native-jsx/test262";

const options = { ecmaVersion: "latest" } as const;
const JSXParser = Parser.extend(jsx());

const parse = parseEach(({ text, sourceType }) =>
  JSXParser.parse(text, { ...options, sourceType }),
);

export default parserHost("acorn-jsx", `${manifest.version}, acorn ${version}`, parse, options);
