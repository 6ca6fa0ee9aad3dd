// @vitest-environment jsdom
import { fireEvent, render, screen } from "@testing-library/react";
import { toDOM } from "native-jsx/dom";
import { createContext, type ReactNode, useContext, useState } from "react";
import { expect, test, vi } from "vitest";
import { Avatar } from "./avatar.js";

vi.mock("./avatar.js", () => ({ Avatar: () => <i>mock</i> }));

const Unit = createContext("");
const wrapper = ({ children }: { children: ReactNode }) => (
  <Unit.Provider value="kg">{children}</Unit.Provider>
);

function Scale({ type }: { type: string }) {
  const [weight, setWeight] = useState(0);
  return (
    <button type="submit" onClick={() => setWeight(weight + 1)}>
      {type} {weight} {useContext(Unit)} <Avatar />
    </button>
  );
}

test("render, rerender, a wrapper and a mock", () => {
  const { rerender } = render(<Scale type="net" />, { wrapper });
  fireEvent.click(screen.getByRole("button"));
  rerender(<Scale type="gross" />);
  expect(screen.getByRole("button").textContent).toBe("gross 1 kg mock");
});

test("the same elements feed native-jsx/dom", () => {
  const tree = (
    <p>
      <input type="tel" />
      <input />
    </p>
  );
  expect((toDOM(tree) as Element).outerHTML).toBe(render(tree).container.innerHTML);
});
