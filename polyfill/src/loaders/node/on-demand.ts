/** What many programs never need, and so is a bundle of its own. */
export { findEarly, findForRequire, findLocal, project, recover } from "./fallback.ts";
export { bridgeImport } from "./import-bridge.ts";
export { jsonStandIn, loweredStandIn } from "./stand-ins.ts";
