/** What only `check` knows. A `^` marks where it reports an error. */
export const exactCases = {
  "string-tags": `
    const link = <a href="x" />;
    is<"a">()(link[jsx]);
    is<string>()(link.href);
    is<Element<"a", { href: string }>>()(link);
    link.title;
    //   ^
    is<"">()((<></>)[jsx]);
    is<"svg:rect">()((<svg:rect />)[jsx]);
    declare const Name: string;
    is<string>()((<Name id="a" />)[jsx]);
    is<boolean>()((<input disabled />).disabled);
    is<number>()((<p data-n={1} />)["data-n"]);
    const other: Element<"b"> = link;
    //    ^`,

  children: `
    is<string>()((<p>text</p>).children);
    is<number>()((<p>{1}</p>).children);
    const { children } = <p>text <b id={1} /></p>;
    is<string>()(children[0]);
    is<"b">()(children[1][jsx]);
    is<number>()(children[1].id);
    declare const numbers: number[];
    is<number[]>()((<p>{...numbers}</p>).children);
    (<p>{/* nothing */}</p>).children;
    //                       ^`,

  components: `
    const button = <Button size="s" label="x" data-n={1} />;
    is<typeof Button>()(button[jsx]);
    is<"s">()(button.size);
    is<string>()(button.label);
    is<number>()(button["data-n"]);
    button.onPress;
    //     ^
    is<typeof Clock>()((<Clock zone="UTC" />)[jsx]);
    is<typeof User>()((<User id={1} />)[jsx]);
    is<typeof Field>()((<Field checked />)[jsx]);
    is<number[]>()((<List items={[1]}>{(n) => (is<number>()(n), "")}</List>).items);
    declare const As: JSX.ElementType;
    is<JSX.ElementType>()((<As id="a" />)[jsx]);
    is<number>()((<Box value={1} />).value);
    is<number>()((<Shape kind="circle" radius={1} />).radius);`,

  "typed-children": `
    <Group><Button size="s" /><Label text="x" /></Group>;
    //                        ^
    <Group><Button size="s" /><Rule /></Group>;
    //                        ^
    <Group><Button size="s" /><button size="s" /></Group>;
    //                        ^
    <Group>{(["s", "l"] as const).map((size) => <Button size={size} />)}</Group>;
    <Group>{...[<Button size="s" />]}</Group>;
    <Group><Button size="s" /></Group>;
    //     ^
    <Group>
      <Button size="s" />
      {/* @ts-expect-error */}
      <Label text="x" />
    </Group>;`,

  spreads: `
    const rest = { href: 1, id: "a" };
    is<string>()((<a {...rest} href="x" />).href);
    is<number>()((<a {...{ href: "x" }} {...rest} />).href);
    declare const maybe: { href?: number };
    is<string | number>()((<a href="x" {...maybe} />).href);
    <Button {...{ size: "huge" }} size="s" />;
      <Button {...{ size: "s" as const }} {...{ size: 1 }} />;
    // ^
    const copy = <div {...<a href="x" />} />;
    is<"div">()(copy[jsx]);
    is<string>()(copy.href);
    is<typeof Label>()((<Label {...<b text="x" />} />)[jsx]);
    declare const anything: any;
    is<"div">()((<div {...anything} />)[jsx]);`,

  "beside-loose-ones": `
    let kept = <a href="x" />;
    is<"a">()(kept[jsx]);
    kept.href = "y";
    const items = [<li id={1} />];
    is<number>()(items[0].id);
    let changed = <p />;
    const after = <b />;
    changed = after;
    is<"b">()(after[jsx]);
    const count: number = (<a href="x" />).href;
    //    ^
    const source = <a href="x" />;
    const wide: Element = source, again = source;
    function take(one: Element = source) { changed = source; }
    source.href.includes("x");
    is<"a">()(source[jsx]);
    const render = (props: { render(): string }) => <p>{props.render()}</p>;
    is<"p">()(render({ render: () => "" })[jsx]);
    let declared: Element<"a" | "b"> = <a />;
    declared = <i />;
  //^
    const links: Element<"a">[] = [<b />];
    //                             ^
    links.push(<a />);
    const Item = ({ icon = <b /> }: { icon?: Element<"i"> }) => icon;
    //              ^
    const nest = (depth: number): Element<"p"> => <div>{nest(depth - 1)}</div>;
    //                                            ^
    const title = (title: string) => <h1>{title.trim()}</h1>;
    is<"h1">()(title("a")[jsx]);
    const Menu = Object.assign((props: { id?: number }) => null, { Item });
    is<number>()((<Menu id={1} />).id);
    function Named(props: { id?: number }) { const inner = <Named />; return <p>{inner}</p>; }
    Named.displayName = "Named";
    is<number>()((<Named id={1} />).id);
    is<"p">()(Named({})[jsx]);`,

  "across-files": `
    is<"button">()(Button({ size: "s" })[jsx]);
    is<string>()(Label({ text: "x" }).children);
    is<"b">()((await User({ id: 1 }))[jsx]);`,
};

export const domCases = {
  nodes: `
    import "native-jsx/html-types";
    import { toDOM } from "native-jsx/dom";
    is<HTMLAnchorElement>()(toDOM(<a />));
    is<SVGCircleElement>()(toDOM(<circle />));
    is<DocumentFragment>()(toDOM(<></>));
    is<HTMLButtonElement>()(toDOM(<Button size="s" />));
    const node = toDOM(<a />);
    node.classList.add("a");
    node.dataset["id"] = "1";
    is<HTMLAnchorElement>()(node);
    let anchor: HTMLAnchorElement = toDOM(<a />);
    anchor = toDOM(<a />);
    class Page { link: HTMLAnchorElement = toDOM(<a />); reset() { this.link = toDOM(<a />); } }
    toDOM(<p />).href;
    //           ^`,

  fields: `
    import * as dom from "native-jsx/dom";
    import { toDOM, toDOM as make } from "native-jsx/dom";
    class Row {
      box = toDOM(<input />);
      static form = make(<form />);
      #list = dom.toDOM((<select><option /></select>));
      parts = { link: toDOM(<a />) };
      button = toDOM(<Button size="s" />);
      row = () => toDOM(<tr />);
      text = toDOM(<textarea oninput={() => this.save(this.text.value)} />);
      again = toDOM(<input />);
      save(text: string) {}
      use() {
        this.again = toDOM(<input disabled />);
        this.#list.add(toDOM(<option />));
        is<HTMLInputElement>()(this.box);
        is<HTMLInputElement>()(this.again);
        is<HTMLFormElement>()(Row.form);
        is<HTMLSelectElement>()(this.#list);
        is<HTMLAnchorElement>()(this.parts.link);
        is<HTMLButtonElement>()(this.button);
        is<HTMLTableRowElement>()(this.row());
        is<HTMLTextAreaElement>()(this.text);
        this.box.href;
        //       ^
      }
    }
    class Other { box = toDOM(<select />); }
    is<HTMLSelectElement>()(new Other().box);
    let input = toDOM(<input />), image = toDOM(<img />);
    input = toDOM(<input />);
    is<HTMLInputElement>()(input);
    is<HTMLImageElement>()(image);`,

  "nodes-that-are-replaced": `
    import { toDOM } from "native-jsx/dom";
    class Cell {
      view = toDOM(<a />);
      found = toDOM(<a />);
      edit() { this.view = toDOM(<input />); this.found = document.body; }
    }
    let first = toDOM(<a />), second = toDOM(<a />);
    first = toDOM(<p />);
    second = toDOM(<p />);
    const rows = [toDOM(<a />)];
    rows.push(toDOM(<p />));
    const mount = (parent = toDOM(<a />)) => parent;
    mount(document.body);`,
};
