import { createRequire } from "node:module";
import { parseEach, parserHost } from "native-jsx/test262";

// Its types are written in Flow.
const require = createRequire(import.meta.url);
const hermes: { parse(text: string, options: object): unknown } = require("hermes-parser");
const { version } = require("hermes-parser/package.json");

// Without `@flow` in a file, this reads `f<T>(x)` as comparisons.
const options = { flow: "detect" };

const parse = parseEach(({ text, sourceType }) => {
  try {
    hermes.parse(text, { ...options, sourceType });
  } catch (thrown) {
    // A frame of the source follows the first line.
    const error = thrown as Error;
    error.message = error.message.replace(/\n.*/s, "");
    throw error;
  }
});

export default parserHost("hermes-parser", version, parse, options);
