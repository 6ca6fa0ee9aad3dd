import { version } from "react";
import { Fragment, jsx, jsxs } from "react/jsx-runtime";
import type { Create, Library } from "./converter.ts";

export const reactMajor = Number.parseInt(version, 10);

if (reactMajor < 18) {
  throw new Error(`native-jsx needs React 18 or 19, but found React ${version}.`);
}

export const react: Library = {
  fragment: Fragment,
  create: jsx as Create,
  createStatic: jsxs as Create,
};
