import * as meriyah from "meriyah";
import { parseEach, parserHost } from "native-jsx/test262";

// `lexical` turns on the early errors of scopes, and `webcompat` Annex B.
const options = { jsx: true, lexical: true, webcompat: true };

const parse = parseEach(({ text, sourceType }) => meriyah.parse(text, { ...options, sourceType }));

export default parserHost("meriyah", meriyah.version, parse, options);
