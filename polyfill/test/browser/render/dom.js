export { toDOM } from "native-jsx/dom";
export * from "native-jsx/html";
