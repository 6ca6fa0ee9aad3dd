/** An app that React and Preact can both run. `renders` counts the calls of some components. */
export function createApp(library) {
  const { Component, Suspense, createContext, createPortal, forwardRef, lazy, memo } = library;
  const { useContext, useMemo, useRef, useState } = library;

  const renders = { memo: 0, memoWithElements: 0, hoisted: 0, passed: 0, changing: 0 };
  const Count = ({ name, icon, children }) => {
    renders[name]++;
    return <>{[icon, children]}</>;
  };
  const MemoCount = memo(Count);
  const hoisted = <Count name="hoisted" />;
  const icon = <i />;

  const Theme = createContext("none");
  const Themed = memo(() => <p id="theme">{useContext(Theme)}</p>);
  const Field = forwardRef((props, ref) => <input {...props} ref={ref} />);

  let load;
  const loading = new Promise((resolve) => {
    load = () => resolve({ default: () => <p id="lazy">loaded</p> });
  });
  const Lazy = lazy(() => loading);

  function Counter({ id }) {
    const [count, setCount] = useState(0);
    return (
      <button type="button" id={id} onClick={() => setCount(count + 1)}>
        {id}={count}
      </button>
    );
  }

  class Boundary extends Component {
    state = { error: null };
    static getDerivedStateFromError = (error) => ({ error });
    render() {
      return this.state.error ? <p id="caught">{this.state.error.message}</p> : this.props.children;
    }
  }

  function App({ children }) {
    const [turn, setTurn] = useState(0);
    const field = useRef(null);
    const boundary = useRef(null);
    const kept = useMemo(() => [<b key="a" />, <b key="b" />], []);
    const Missing = undefined;
    const next = () => {
      field.current.value = `boundary: ${boundary.current instanceof Boundary}`;
      setTurn(turn + 1);
    };
    return (
      <Theme.Provider value={`theme ${turn}`}>
        <button type="button" id="next" onClick={next}>
          Next
        </button>
        <div id="counters">
          {(turn % 2 ? ["b", "a"] : ["a", "b"]).map((id) => (
            <Counter key={id} id={id} />
          ))}
        </div>
        <Counter key={turn} id="reset" />
        <Themed />
        <Field id="field" ref={field} />
        <MemoCount name="memo" />
        <MemoCount name="memoWithElements" icon={icon}>
          {kept}
        </MemoCount>
        <MemoCount name="changing" icon={<i />} />
        <div>{hoisted}</div>
        {children}
        <Suspense fallback={<p id="fallback">waiting</p>}>
          <Lazy />
        </Suspense>
        <Boundary ref={boundary}>{turn === 2 && <Missing />}</Boundary>
        {createPortal(<Counter id="portal" />, document.body)}
      </Theme.Provider>
    );
  }

  return { tree: <App children={<Count name="passed" />} />, renders, load };
}
