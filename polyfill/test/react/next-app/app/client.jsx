"use client";
import { useEffect, useState } from "react";
import { Label } from "./label.js";

export { Slot } from "@radix-ui/react-slot";

export function Counter() {
  const [count, setCount] = useState(0);
  useEffect(() => {
    window.isNative = Symbol.for("jsx") in <a />;
  }, []);
  return (
    <p>
      <button type="button" id="count" onClick={() => setCount(count + 1)}>
        old {count}
      </button>
      <Label render={() => <input type="tel" />} />
    </p>
  );
}
