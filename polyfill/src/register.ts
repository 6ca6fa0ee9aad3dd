import { installLoader } from "./loaders/node/install.ts";

// For register-react.ts alone. Both entries share one loader, so they can be given in any order.
export { turnOnReact as _turnOnReact } from "./loaders/node/switches.ts";

installLoader();
