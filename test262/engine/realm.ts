import * as engine from "@engine262/engine262";
import { type Value, X } from "@engine262/engine262";
import { Bridge } from "./bridge.ts";

/** Source text for the engine to parse, or what a module of the host exports. */
export type Module = { name: string } & ({ source: string } | { exports: object });

export interface RealmOptions {
  globals?: Record<string, unknown>;
  /** `referrer` is the name of the script or module that imports. */
  loadModule?(specifier: string, referrer: string): Module | Promise<Module>;
  /** Adds test262's `print`, which calls this, and its `$262`. */
  print?(line: string): void;
  /** Makes a rejection that nothing handles one of the host's. */
  reportRejections?: boolean;
  /** Called before each Parse Node is evaluated. What it throws, no code in the engine can catch. */
  onStep?(line: number): void;
}

type LoadHook = NonNullable<engine.HostHooks["HostLoadImportedModule"]>;

/** A realm of engine262 with JSX, in an agent of its own. Values cross by a `Bridge`. */
export class NativeRealm {
  readonly #options: RealmOptions;
  readonly #agent: engine.Agent;
  readonly #realm: engine.ManagedRealm;
  readonly #bridge: Bridge;
  readonly #modules = new Map<string, engine.PlainCompletion<engine.AbstractModuleRecord>>();
  readonly #rejections = new WeakMap<engine.PromiseObject, Promise<never>>();

  constructor(options: RealmOptions = {}) {
    const { globals = {}, print, reportRejections, onStep } = options;
    this.#options = options;
    this.#agent = new engine.Agent({
      onNodeEvaluation: onStep && ((node) => onStep(node.location.start.line)),
      hostHooks: {
        HostLoadImportedModule: this.#loadImportedModule,
        HostPromiseRejectionTrackers: new Set(reportRejections ? [this.#trackRejection] : []),
      },
    });
    engine.setSurroundingAgent(this.#agent);
    this.#realm = new engine.ManagedRealm();
    this.#bridge = new Bridge(this.#realm, this.#enter);
    if (print) engine.createTest262Intrinsics(this.#realm, true, (line) => print(String(line)));
    this.#enter(() => {
      for (const [name, value] of Object.entries(globals)) {
        const global = this.#realm.GlobalObject;
        engine.CreateNonEnumerableDataPropertyOrThrow(global, name, this.#bridge.toEngine(value));
      }
    });
  }

  /** Returns the completion value of a script, or throws. */
  evalScript(source: string, name = "script.js"): unknown {
    return this.#enter(() => {
      const script = engine.ParseScript(source, this.#realm, { specifier: name });
      if (Array.isArray(script)) this.#throwSyntaxError(script);
      return this.#bridge.unwrap(engine.skipDebugger(engine.ScriptEvaluation(script)));
    });
  }

  /** Resolves to what the module exports. */
  importModule(specifier: string): Promise<Record<string, unknown>> {
    return this.evalScript(`import(${JSON.stringify(specifier)})`, "") as Promise<never>;
  }

  parseModule(source: string, name: string): engine.SourceTextModuleRecord {
    return this.#enter(() => {
      const module = engine.ParseModule(source, this.#realm, { specifier: name });
      if (Array.isArray(module)) this.#throwSyntaxError(module);
      return module;
    });
  }

  #throwSyntaxError([error]: engine.ObjectValue[]): never {
    const [frame] = engine.getHostDefinedErrorDetails(error as Value).callStack ?? [];
    const place = { line: frame?.lineNumber, column: frame?.columnNumber };
    throw Object.assign(this.#bridge.toHost(error as Value) as Error, { place });
  }

  readonly #enter = <Result>(work: () => Result): Result => {
    engine.setSurroundingAgent(this.#agent);
    const stack = this.#agent.executionContextStack;
    const depth = stack.length;
    stack.push(this.#realm.topContext);
    try {
      return work();
    } finally {
      // An exception of the host leaves the engine's contexts behind.
      stack.length = depth;
      this.#agent.eventLoop.runOnce();
    }
  };

  readonly #loadImportedModule: LoadHook = async (referrer, request, _, payload) => {
    let createResult: () => engine.PlainCompletion<engine.AbstractModuleRecord>;
    try {
      const { Specifier } = request;
      const module = await this.#options.loadModule?.(
        Specifier,
        referrer.HostDefined?.specifier ?? "",
      );
      if (!module) throw new Error(`Cannot import "${Specifier}": this realm has no modules.`);
      createResult = () => this.#recordOf(module);
    } catch (thrown) {
      createResult = () => engine.ThrowCompletion(this.#bridge.toEngine(thrown));
    }
    this.#enter(() =>
      engine.FinishLoadingImportedModule(referrer, request, payload, createResult()),
    );
  };

  #recordOf(module: Module): engine.PlainCompletion<engine.AbstractModuleRecord> {
    const record =
      this.#modules.get(module.name) ??
      ("source" in module
        ? this.#realm.compileModule(module.source, { specifier: module.name })
        : this.#syntheticModule(module.exports));
    this.#modules.set(module.name, record);
    return record;
  }

  #syntheticModule(exports: object): engine.SyntheticModuleRecord {
    return new engine.SyntheticModuleRecord({
      Realm: this.#realm,
      Environment: undefined,
      Namespace: undefined,
      ModuleSource: undefined,
      HostDefined: undefined,
      ExportNames: Object.keys(exports),
      EvaluationSteps: (module) => {
        for (const [name, value] of Object.entries(exports)) {
          X(module.SetSyntheticExport(name, this.#bridge.toEngine(value)));
        }
      },
    });
  }

  readonly #trackRejection: engine.HostPromiseRejectionTracker = (promise, operation) => {
    if (operation === "handle") this.#rejections.get(promise)?.catch(() => {});
    else
      this.#rejections.set(
        promise,
        Promise.reject(this.#bridge.toHost(promise.PromiseResult as Value)),
      );
  };
}
