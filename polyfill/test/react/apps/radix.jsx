import * as Dialog from "@radix-ui/react-dialog";
import * as Tabs from "@radix-ui/react-tabs";
import { toReact } from "native-jsx/react";
import { StrictMode, useState } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";

const Button = (props) => <button type="button" {...props} />;

function Rename({ name, onChange }) {
  return (
    <Dialog.Root>
      <Dialog.Trigger asChild>
        <Button>Rename</Button>
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Content>
          <Dialog.Title>Rename</Dialog.Title>
          <Dialog.Description>Type a new name.</Dialog.Description>
          <input value={name} onChange={(event) => onChange(event.target.value)} />
          <Dialog.Close asChild>
            <button type="button">Done</button>
          </Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function App() {
  const [name, setName] = useState("Ada");
  return (
    <Tabs.Root defaultValue="profile">
      <h1>{name}</h1>
      <Tabs.List>
        <Tabs.Trigger value="profile">Profile</Tabs.Trigger>
        <Tabs.Trigger value="settings">Settings</Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value="profile">Nothing here yet.</Tabs.Content>
      <Tabs.Content value="settings">
        <Rename name={name} onChange={setName} />
      </Tabs.Content>
    </Tabs.Root>
  );
}

const app = toReact(
  <StrictMode>
    <App />
  </StrictMode>,
);
const root = document.querySelector("#root");
root.innerHTML = renderToString(app);
hydrateRoot(root, app);
