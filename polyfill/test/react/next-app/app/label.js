import { Children, cloneElement, useEffect } from "react";

/** Under React Compiler, its parent does not render it again. */
export function Label({ render }) {
  "use no memo";
  useEffect(() => {
    window.renders = (window.renders ?? 0) + 1;
  });
  return cloneElement(Children.only(render()), { id: "cloned" });
}
