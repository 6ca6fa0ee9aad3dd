// `install` must have run on this folder before this file is imported.
export { serve } from "@hono/node-server";
export { Hono } from "hono";
export { contextStorage, getContext } from "hono/context-storage";
export { SaxesParser } from "saxes";
