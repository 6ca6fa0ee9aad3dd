import { toReact } from "native-jsx/react";
import * as react from "react";
import { createPortal } from "react-dom";
import { createRoot } from "react-dom/client";
import { createApp } from "./app.jsx";

export const app = createApp({ ...react, createPortal });
createRoot(document.querySelector("#root")).render(toReact(app.tree));
