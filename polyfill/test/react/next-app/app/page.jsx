import { redirect } from "next/navigation";
import { cloneElement, isValidElement } from "react";
import { Counter, Slot } from "./client.jsx";

const Submit = () => <button type="submit">Send</button>;
const Items = () => [1, 2].map((id) => <li key={id}>{id}</li>);

export default async function Page({ searchParams }) {
  const { name = "nobody" } = await searchParams;
  async function greet(form) {
    "use server";
    redirect(`/?name=${form.get("name")}`);
  }
  const field = <input type="text" />;
  return (
    <main data-native={Symbol.for("jsx") in field}>
      <h1>Hello {name}</h1>
      <form action={greet}>
        {isValidElement(field) && cloneElement(field, { name: "name" })}
        <Slot className="slotted">
          <Submit />
        </Slot>
      </form>
      <Submit />
      <ul>
        <Items />
      </ul>
      <Counter />
    </main>
  );
}
