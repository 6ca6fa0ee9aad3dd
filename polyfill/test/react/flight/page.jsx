// Prints what Flight sends for each tree.
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { Children, cloneElement, Suspense } from "react";
import { createClientModuleProxy, renderToPipeableStream } from "react-server-dom-webpack/server";

const { Client } = createClientModuleProxy("client");
const manifest = { client: { id: "client", chunks: [], name: "*" } };

const Field = ({ type }) => <input type={type} />;
const Later = async () => <button type="submit" />;
const Keyed = () => <input key="inner" type="tel" />;
const Numbered = () => <hr key={7} />;
const Rows = () => [1, 2].map((id) => <li key={id}>{id}</li>);
const Fields = () => [1, "b"].map((id) => <Field key={id} type="text" />);
const Mapped = ({ children }) => Children.map(children, () => <input type="text" />);
const Cloned = ({ render }) => cloneElement(render(), { id: "copy" });
const Group = () => (
  <>
    <Field type="a" />
    <Numbered />
  </>
);

const trees = [
  <input type="root" />,
  <label>
    <Field type="tel" />
  </label>,
  <p>
    <Keyed key="outer" />
    <Keyed />
    <Numbered key={0} />
    <Group key={null} />
  </p>,
  <ul>
    <Rows />
    <Fields key="fields" />
  </ul>,
  <Suspense fallback={<Field type="wait" />}>
    <Later />
  </Suspense>,
  <Mapped>
    <a key="a" />
    <b />
  </Mapped>,
  <Cloned render={() => <input key={1} type="url" />} />,
  <Client type="primary" icon={<Field type="icon" />} slots={{ end: <hr key={1} type="x" /> }}>
    <Later />
  </Client>,
];
for (const tree of trees) {
  const stream = renderToPipeableStream(tree, manifest).pipe(new PassThrough());
  console.log(await text(stream));
}
