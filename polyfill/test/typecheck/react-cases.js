export const reactApp = `
import type { Element } from "native-jsx";
import { Children, cloneElement, createContext, type FC, isValidElement, type JSX, memo, type ReactElement, type ReactNode, Suspense } from "react";

interface TabProps { label: string; selected?: boolean; children?: ReactNode }
const Tab = (props: TabProps) => <section className="tab">{props.children}</section>;
const Tabs = (props: { children: Element<typeof Tab>[] }) => (
  <div onClick={(event) => event.currentTarget.focus()}>
    {props.children.map((tab) => <button key={tab.props.label}>{tab.props.label.trim()}</button>)}
    {Children.map(props.children, (tab) => cloneElement(tab, { selected: true }))}
  </div>
);
const Only = memo((props: { children: ReactElement<TabProps> }) => <Suspense fallback={<i />}>{props.children}</Suspense>);
const Other: FC<{ id: number }> = () => <hr />;
const Theme = createContext("dark");
const Tree = (props: { depth: number }) => <Theme value="light"><Tree depth={props.depth - 1} /></Theme>;

<Tabs><Tab label="a">A</Tab><Tab label="b" /></Tabs>;
<Tabs>{["a"].map((label) => <Tab key={label} label={label} />)}</Tabs>;
<Only><p /></Only>;
cloneElement(<Tab label="a" />, { selected: true });
const node: ReactNode = <input type="tel" />;
const element: JSX.Element = <></>;
isValidElement(<a />);
`;

export const reactMistakes = `
<Tabs><Tab label="a" /><p /></Tabs>;
//                     ^
<Tabs><Tab label="a" /><Other id={1} /></Tabs>;
//                     ^
<p class="note" />;
// ^
(<Tab label="a" />).label.toFixed();
//                        ^
`;
