import { _turnOnReact } from "./register.ts";

_turnOnReact();
