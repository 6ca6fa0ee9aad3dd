import { toPreact } from "native-jsx/preact";
import * as preact from "preact/compat";
import { createApp } from "./app.jsx";

export const app = createApp(preact);
preact.render(toPreact(app.tree), document.querySelector("#root"));
