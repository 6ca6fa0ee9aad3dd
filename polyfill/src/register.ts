import { installLoader } from "./loaders/node/install.ts";
import { turnOnReact } from "./loaders/node/shared-state.ts";

// For register-react.ts alone. Both entries share one loader, so they can be given in any order.
// A re-export would have the declarations name a file that is bundled, and not shipped.
export const _turnOnReact: () => void = turnOnReact;

installLoader();
