import * as espree from "espree";
import { parseEach, parserHost } from "native-jsx/test262";

const options = { ecmaVersion: "latest", ecmaFeatures: { jsx: true } } as const;

const parse = parseEach(({ text, sourceType }) => espree.parse(text, { ...options, sourceType }));

export default parserHost("espree", espree.version, parse, options);
