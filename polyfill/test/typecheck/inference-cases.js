/** Code whose inferred types could be too exact, or depend on themselves. */
export const inferenceCases = {
  variables: `
    let content = <p />;
    content = <div />;
    let maybe = Math.random() ? <a /> : null;
    maybe ??= <b />;
    var first = <Button size="s" />, second = <Button size="s" />;
    first = <Button size="l" label="x" />;
    second = <Rule />;
    <Group>{first}{second}</Group>;
    let render = () => <a />;
    render = () => <b />;
    const shared = <i />;
    let current = shared;
    current = <u />;
    let wrong = <Button size="huge" />;
    //                  ^
    wrong = "text";
  //^`,

  "arrays-and-objects": `
    const list = [<a />];
    list.push(<b />);
    const slots = [<a />];
    slots[0] = <b />;
    const rows = [1].map((n) => <li>{n}</li>);
    rows.unshift(<hr />);
    function cell(n: number) { return <td>{n}</td>; }
    const cells = [1].map(cell);
    cells.splice(0, 0, <th />);
    const parts = { icon: <i />, label: "a" };
    parts.icon = <svg />;
    const byName = new Map([["a", <a />]]);
    byName.set("b", <b />);
    <ul>{[1].map(() => { const inner = [<a />]; inner.push(<b />); return inner; })}</ul>;`,

  "nested-and-destructured": `
    const grid = [[<a />]];
    grid[0].push(<b />);
    const table = [[<a />]];
    table[0][0] = <b />;
    const groups = new Map([[1, [<a />]]]);
    groups.get(1)?.push(<b />);
    const make = () => [<a />];
    make().push(<b />);
    [1].map(() => <a />).concat(<b />);
    const known = [<a />];
    known.includes(<b />);
    const icon = <a />;
    const parts = { icon };
    parts.icon = <b />;
    let [x, y] = [<a />, <b />];
    [x, y] = [y, x];
    let z = <a />;
    ({ z } = { z: <b /> });
    let each = <a />;
    for (each of [<b />]);`,

  "first-values": `
    declare function useState<S>(first: S | (() => S)): [S, (next: S) => void];
    declare function useRef<T>(first: T): { current: T };
    const [, show] = useState(<a />);
    show(<b />);
    const start = <a />;
    useRef(start).current = <b />;
    [1].reduce((inner) => <div>{inner}</div>, <span />);
    useState(<Button size="huge" />);
    //               ^`,

  "named-defaults": `
    const star = <i />;
    const Item = ({ icon = star }) => icon;
    <Item icon={<b />} />;
    const usual = { icon: <i /> };
    function frame(options = usual) {}
    frame({ icon: <b /> });
    const Dot = () => <i />;
    const Row = ({ Icon = Dot }) => <Icon />;
    <Row Icon={() => <b />} />;`,

  "methods-that-call-themselves": `
    class A { static item(n: number) { return <li>{n > 0 && A.item(n - 1)}</li>; } }
    const object = { entry: (n: number) => <li>{n > 0 && object.entry(n - 1)}</li> };
    class B { all: B[] = []; render() { return <li>{this.all.map((one) => one.render())}</li>; } }
    class C { all: C[] = []; get view() { return <li>{this.all.map((one) => one.view)}</li>; } }
    class D { bound() { return <li>{[1].map(this.bound.bind(this))}</li>; } }
    class E { maybe() { return <li>{this.maybe?.()}</li>; } }
    function from() { return <li>{Array.from([1], from)}</li>; }
    function quoted() { return <li>{\`\${quoted()}\`}</li>; }
    const Outer = (props: { render: () => Element }) => null;
    const Passed = () => <Outer render={Passed} />;`,

  "lone-hyphenated-attributes": `
    declare const Other: (props: { id?: number }) => null;
    const Either = Math.random() ? Hint : Other;
    <Either data-id="1" />;
    <Either key="a" />;
    <Either id="1" />;
    //      ^`,

  "after-text-that-looks-like-code": `
    const quote = /["(]/; let first = <a />; first = <b />; const end = /"/;
    const nested = \`\${\`\${{ a: "{" }.a}\`}\`;
    function again() { return <p>{\`\${[\`\${again()}\`]}\`}</p>; }
    const spread = () => <p>{[...[1].map(spread)]}</p>;`,

  "without-semicolons": `
    let content = <p />
    function change() { content = <div /> }
    const list = [<a />]
    list.push(<b />)`,

  "default-values": `
    const Item = ({ icon = <i /> }) => <li>{icon}</li>;
    <Item icon={<svg />} />;
    const Renamed = ({ a = 1, icon: shown = Math.random() ? <i /> : null }) => shown;
    <Renamed icon={<svg />} />;
    function frame(title = <h1 />, extras = [<hr />]) { return [title, extras]; }
    frame(<h2 />, [<br />]);
    class Tile { constructor(public icon = <i />) {} }
    new Tile(<b />);
    class Panel { header = <h1 />; rename() { this.header = <h2 />; } }`,

  "calls-of-itself": `
    interface Node { children: Node[] }
    const nest = (depth: number) => <div>{depth > 0 && nest(depth - 1)}</div>;
    function list<T extends Node>(node: T) {
      const items = node.children.map(list);
      return <ul>{items}</ul>;
    }
    function even(n: number) { return <p>{odd(n)}</p>; }
    function odd(n: number) { return <b>{n > 0 && even(n - 1)}<Label text={n} /></b>; }
    //                                                               ^
    class Tree {
      title?: string;
      private nodes(nodes: Node[]) {
        if (!this.title) return null;
        const items = nodes.map((node) => <li>{this.nodes(node.children)}</li>);
        return <ul title={this.title.trim()}>{items}</ul>;
      }
      arrow = (node: Node) => <ul>{node.children.map(this.arrow)}</ul>;
    }
    function Deep<T>(props: { item: T }) { return <p><Deep item={1} /></p>; }
    const Deeper = <T,>(props: { items: T[] }) => <p>{props.items.map(() => <Deeper items={[1]} />)}</p>;
    declare function memo<Props>(component: (props: Props) => Element): (props: Props) => Element;
    const Branch = memo((props: { node: Node }) => <li><Branch node={props.node} /></li>);`,

  "generic-intersections": `
    type Generic = <V = unknown>(p: { value?: V; show?: (v: V) => string }) => null;
    interface Named { label: string }
    declare const P: Generic & { label: string };
    declare const Q: Generic & Named;
    declare const R: Generic & Named & { id: number };
    <P value={1} show={(n) => n.toFixed()} />;
    <Q value={1} show={(n) => n.toFixed()} key={1} />;
    <R<number> value={1} show={(n) => n.toFixed()} />;
    <P<number> show={(n) => n.toFixed()} />;
    <P key="a" data-id="1" />;
    declare const S: Generic & { a: 1 } & { b: 2 };
    <S value={1} show={(n) => n.toFixed()} />;
    declare const WithMethod: (<V>(p: { value: V; show(v: V): string }) => null) & Named;
    <WithMethod value={1} show={(n) => n.toFixed()} />;
    declare const Class: (new <V>(p: { value: V; show: (v: V) => string }) => object) & Named;
    <Class value={1} show={(n) => n.toFixed()} />;
    <P value={1} show={(n) => n.trim()} />;
    //                          ^
    <P value={1} colour="red" />;
    //           ^`,

  "generic-classes": `
    declare class Component<Props> {
      constructor(props: Props);
      constructor(props: Props, context: unknown);
      props: Props;
    }
    class Select<T> extends Component<{ value: T; show?: (value: T) => string }> { open() {} }
    <Select value={1} show={(n) => n.toFixed()} key={1} data-id="1" />;
    <Select<number> value={1} show={(n) => n.toFixed()} />;
    <Select value={1} show={(n) => n.toFixed()} ref={(select) => select?.open()} />;
    <Select value={1} show={(n) => n.trim()} />;
    //                               ^
      <Select />;
    // ^
    class Tree<T> extends Component<{ value: T; show: (value: T) => string }> {
      render() { return <p><Tree value={1} show={(n) => n.toFixed()} /></p>; }
    }
    class Loose<T> extends Component<{ value?: T }> {}
    <Loose key="a" />;`,

  "polymorphic-overloads": `
    declare const As: {
      <Tag extends string>(props: { as: Tag } & Record<string, unknown>): null;
      (props: { size?: "s" | "l" }): null;
    };
    <As as="a" href="x" />;
    <As key="a" />;
      <As {...{ size: 1 }} />;
    // ^`,
};
