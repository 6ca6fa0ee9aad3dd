/** Cases that declare tags, and so need a project of their own. */
export const ownTagCases = {
  declarations: `
    interface PodAttributes { name: string; restart?: "always" | "never"; children?: Element<"container">[] }
    declare module "native-jsx/jsx-runtime" {
      namespace JSX {
        interface IntrinsicElements {
          pod: PodAttributes;
          container: { image: string };
          volume: { name?: string };
          "k8s:port": { number: number };
        }
      }
    }`,

  uses: `
    <pod name="a" restart="never" data-id="1"><container image="a" /><container image="b" /></pod>;
    <volume data-id="1" />;
    <volume data-id="1" size="1" />;
    //                  ^
    <undeclared any="thing" />;
    <pod name="a" restart="often" />;
    //            ^
      <pod />;
    // ^
    <container image="a" tag="b" />;
    //                   ^
    <k8s:port number="80" />;
    //        ^
    const Tag = "container";
    <Tag image={1} />;
    //   ^`,
};

export const closedTagCases = {
  declarations: `
    declare module "native-jsx/jsx-runtime" {
      namespace JSX {
        interface Options { onlyDeclaredTags: true }
        interface IntrinsicElements {
          run: { command: string; children?: unknown };
          [custom: \`x-\${string}\`]: { id?: string };
          button: object; span: object; i: object; hr: object; div: object; ul: object; li: object; b: object;
        }
      }
    }`,

  uses: `
    import { Fragment } from "native-jsx";
    <><run command="a"><Rule /></run><x-any id="a" /><Fragment /></>;
      <rnu />;
    //^
      <rnu command="a" key={1}>text</rnu>;
    //^
    <run command="a"><rnu /></run>;
    //               ^
      <y-any />;
    //^
    <run command={1} />;
    //   ^
    const Known = "run", Unknown = "rnu";
    <Known command="a" />;
      <Unknown />;
    // ^`,
};

export const htmlCases = {
  attributes: `
    import "native-jsx/html-types";
    import { raw } from "native-jsx/html";
    <a href="/" class={["a", false]} id={undefined} tabindex={0} tabIndex="0" download aria-label="a" key={1}>a</a>;
    <a href={raw("javascript:void 0")} className="a" style={{ color: "red", "--x": 1 }} hreflang="en" />;
    <form action="/" method="post" novalidate autocomplete="off" accept-charset="utf-8">
      <label for="a" htmlFor="a" />
      <input type="number" value={1} min={0} maxlength={2} readonly readOnly list="a" form="b" autofocus required />
      <select multiple value={["a"]}><option selected value="a" /></select>
      <textarea rows={2} placeholder="a" spellcheck={false} />
      <button type="submit" disabled popovertarget="a" />
    </form>;
    <html lang="en"><meta charset="utf-8" /><meta name="a" content="b" /><link rel="icon" href="a" sizes="any" crossorigin="anonymous" /></html>;
    <><link crossorigin /><script crossOrigin /><img crossorigin="" /><audio crossorigin preload /><video crossorigin /></>;
    <input type="file" capture />;
    <iframe sandbox />;
    <img src="a" alt="" width={1} srcset="a 2x" loading="lazy" />;
    <video controls autoplay muted playsinline poster="a" />;
    <td colspan={2} colSpan={2} hidden contenteditable />;
    <svg viewBox="0 0 1 1"><circle cx={1} stroke-width={2} /></svg>;
    <my-element any="thing" />;
    <a hreff="/" />;
    // ^
    <a href={1} />;
    // ^
    <div href="/" />;
    //   ^
    <img loading="soon" />;
    //   ^
    <div clientWidth={1} />;
    //   ^
    <div innerHTML="a" />;
    //   ^`,

  events: `
    <input oninput={(event) => is<string>()(event.currentTarget.value)} ref={(node) => is<HTMLInputElement>()(node)} />;
    <p onclick={(event) => event.clientX} onKeyDown={(event) => event.key} onMouseDownCapture={(event) => event.button} />;
    <p onDoubleClick={(event) => event.x} on:focus={{ handleEvent: (event) => event.relatedTarget }} />;
    <circle onClick={(event) => event.currentTarget.cx} />;
    <p onclick={(event) => event.key} />;
    //                           ^
    <p onclick="alert(1)" />;
    // ^
    <p onclack={() => {}} />;
    // ^`,
};
