// What passes as JSON between the runner and the code of this folder, which runs in any engine.

export interface Thrown {
  name: string;
  message: string;
}

export interface Source {
  filename: string;
  sourceType: "script" | "module";
  text: string;
}

/** How the polyfill's `transform` is asked for it. A test's script is never eval code. */
export function transformOptions({ filename, sourceType }: Source) {
  return { filename, sourceType, classicScript: sourceType === "script" };
}

export interface Rejection {
  error: Thrown;
  /** What a command printed, apart from the code. */
  diagnostics?: string;
}

export type Compiled = { code: string } | Rejection;

/** One test in one mode. It gets a realm of its own. */
export interface Program {
  scripts: string[];
  /** Imported after the scripts have run; its path from the engine's folder. */
  module?: string;
  /** Whether to wait until it prints. */
  async: boolean;
}

export interface Outcome {
  error?: Thrown;
  printed: string[];
}

/** Names an error by its constructor, as test262 does. */
export function describeThrown(thrown: unknown): Thrown {
  if (Object(thrown) !== thrown)
    return { name: `Thrown ${typeof thrown}`, message: String(thrown) };
  const error = thrown as Partial<Error>;
  return { name: error.constructor?.name ?? "Thrown object", message: String(error.message) };
}

export type Compiler = (sources: Source[]) => Promise<Compiled[]>;

/** A compiler from a function that returns code, or throws a SyntaxError to reject its source. */
export function compileEach(compile: (source: Source) => string | Promise<string>): Compiler {
  return (sources) =>
    Promise.all(
      sources.map(async (source) => {
        try {
          const code = await compile(source);
          if (typeof code === "string") return { code };
          throw new TypeError(`The host must return the code as a string, not ${typeof code}.`);
        } catch (thrown) {
          // Many parsers have a subclass of their own.
          if (thrown instanceof SyntaxError) {
            return { error: { name: "SyntaxError", message: thrown.message } };
          }
          return { error: describeThrown(thrown) };
        }
      }),
    );
}
