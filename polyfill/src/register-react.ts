import { _turnOnReact } from "./register.ts";
import "./render/react/patch-on-load.ts";

_turnOnReact();
