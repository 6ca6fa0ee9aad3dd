import * as engine from "@engine262/engine262";
import { ObjectValue, SymbolValue, Value, X } from "@engine262/engine262";

type HostFunction = (...values: never[]) => unknown;

const sharedConstructors = [
  ...[Object, Array, Function, Map, Set, Date, RegExp, Promise],
  ...[Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError],
];

/**
 * Carries values between a realm of the engine and the JavaScript that hosts it. The host gets
 * copies of objects, as they are at that time, and a property that it sets on one reaches the
 * original. The engine gets copies of arrays and plain objects, and proxies of the rest. Functions
 * can be called, and what comes back is itself again.
 */
export class Bridge {
  readonly #enter: <Result>(work: () => Result) => Result;
  /** Values whose identity lasts: symbols, functions, prototypes and the host's objects. */
  readonly #onHost = new Map<Value, unknown>();
  readonly #inEngine = new Map<unknown, Value>();
  readonly #originals = new WeakMap<object, Value>();

  /** `enter` does some work with `realm` as the current realm. */
  constructor(realm: engine.Realm, enter: <Result>(work: () => Result) => Result) {
    this.#enter = enter;
    for (const [name, symbol] of Object.entries(engine.wellKnownSymbols)) {
      this.#pair(symbol, Reflect.get(Symbol, name) ?? Symbol(name));
    }
    for (const { name, prototype } of sharedConstructors) {
      this.#pair(realm.Intrinsics[`%${name}.prototype%` as "%Object.prototype%"], prototype);
    }
  }

  /** The value of a completion, which is thrown if the completion is abrupt. */
  unwrap(completion: engine.ValueCompletion): unknown {
    if (completion instanceof engine.ThrowCompletion) throw this.toHost(completion.Value);
    return this.toHost(X(completion));
  }

  toHost(value: Value, copies = new Map<Value, object>()): unknown {
    const known = this.#onHost.get(value) ?? copies.get(value);
    if (known) return known;
    if (value instanceof SymbolValue) {
      const key = engine.KeyForSymbol(value);
      return this.#pair(value, key === undefined ? Symbol(value.Description) : Symbol.for(key));
    }
    if (!(value instanceof ObjectValue)) return value.value;
    if (engine.IsCallable(value)) return this.#pair(value, this.#hostFunction(value));
    if (engine.isPromiseObject(value)) return this.#pair(value, this.#hostPromise(value));
    return this.#hostCopy(value, copies);
  }

  toEngine(value: unknown, copies = new Map<unknown, Value>()): Value {
    const known =
      this.#inEngine.get(value) ?? this.#originals.get(value as object) ?? copies.get(value);
    if (known) return known;
    if (typeof value === "symbol") return this.#engineSymbol(value);
    if (Object(value) !== value) return Value(value as string);
    if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) {
      return this.#engineProxy(value as object);
    }
    const copy = Array.isArray(value)
      ? X(engine.ArrayCreate(value.length))
      : engine.OrdinaryObjectCreate(engine.intrinsics()["%Object.prototype%"]);
    copies.set(value, copy);
    const properties: Record<PropertyKey, unknown> = { ...(value as object) };
    for (const key of Reflect.ownKeys(properties)) {
      const engineKey = this.toEngine(key) as engine.PropertyKeyValue;
      X(engine.CreateDataProperty(copy, engineKey, this.toEngine(properties[key], copies)));
    }
    return copy;
  }

  #pair<HostValue>(value: Value, hostValue: HostValue): HostValue {
    this.#onHost.set(value, hostValue);
    this.#inEngine.set(hostValue, value);
    return hostValue;
  }

  #run(steps: engine.ValueEvaluator): unknown {
    return this.unwrap(engine.skipDebugger(steps));
  }

  #checked<Result>(steps: engine.PlainEvaluator<Result>): Result {
    const completion = engine.skipDebugger(steps);
    if (completion instanceof engine.ThrowCompletion) throw this.toHost(completion.Value);
    return X(completion) as Result;
  }

  #hostFunction(callee: ObjectValue): HostFunction {
    const call = (receiver: unknown, values: unknown[]): unknown =>
      this.#enter(() => {
        const engineValues = values.map((value) => this.toEngine(value));
        return this.#run(engine.Call(callee, this.toEngine(receiver), engineValues));
      });
    function hostFunction(this: unknown, ...values: unknown[]): unknown {
      return call(this, values);
    }
    const name = this.toHost(callee.properties.get("name")?.Value ?? Value(""));
    return Object.defineProperty(hostFunction, "name", { value: name });
  }

  #hostPromise(promise: engine.PromiseObject): Promise<unknown> {
    return new Promise((resolve, reject) => {
      engine.PerformPromiseThen(promise, this.#builtin(resolve), this.#builtin(reject));
    });
  }

  #hostCopy(object: ObjectValue, copies: Map<Value, object>): object {
    const copy = emptyCopy(object);
    // A proxy would hide the internal slots of a Map, a Date and the like.
    const canBeProxied = Array.isArray(copy) || Object.getPrototypeOf(copy) === Object.prototype;
    const handedOver = canBeProxied ? this.#writingThrough(copy, object) : copy;
    copies.set(object, handedOver);
    this.#originals.set(handedOver, object);
    const toHost = (value?: Value): never => (value && this.toHost(value, copies)) as never;

    if (engine.isMapObject(object)) {
      for (const { Key, Value } of object.MapData) {
        if (Key) (copy as Map<unknown, unknown>).set(toHost(Key), toHost(Value));
      }
    } else if (engine.isSetObject(object)) {
      for (const item of object.SetData) if (item) (copy as Set<unknown>).add(toHost(item));
    } else if (copy instanceof Error) {
      copy.stack = toHost(this.#checked(engine.Get(object, "stack")));
    }
    for (const key of this.#checked(object.OwnPropertyKeys())) {
      const property = this.#checked(object.GetOwnProperty(key));
      if (!property) continue;
      const content = property.Value
        ? { value: toHost(property.Value), writable: property.Writable }
        : { get: toHost(property.Get), set: toHost(property.Set) };
      const { Enumerable: enumerable, Configurable: configurable } = property;
      Object.defineProperty(copy, toHost(key), { ...content, enumerable, configurable });
    }
    Object.setPrototypeOf(copy, toHost(this.#checked(object.GetPrototypeOf())));
    return handedOver;
  }

  /** Passes the host's changes on to `original`, as when `toDOM` sets `ref.current`. */
  #writingThrough(copy: object, original: ObjectValue): object {
    const keyOf = (key: PropertyKey) => this.toEngine(key) as engine.PropertyKeyValue;
    const define = (key: PropertyKey, property: PropertyDescriptor): boolean => {
      const descriptor = this.#checked(engine.ToPropertyDescriptor(this.toEngine(property)));
      return this.#checked(original.DefineOwnProperty(keyOf(key), descriptor));
    };
    const remove = (key: PropertyKey): boolean => this.#checked(original.Delete(keyOf(key)));
    return new Proxy(copy, {
      defineProperty: (_, key, property) =>
        this.#enter(() => define(key, property)) && Reflect.defineProperty(copy, key, property),
      deleteProperty: (_, key) =>
        this.#enter(() => remove(key)) && Reflect.deleteProperty(copy, key),
    });
  }

  #engineSymbol(symbol: symbol): Value {
    const key = Symbol.keyFor(symbol);
    const value =
      key === undefined
        ? new SymbolValue(symbol.description)
        : X(engine.Call(engine.intrinsics()["%Symbol.for%"], Value.undefined, [Value(key)]));
    this.#pair(value, symbol);
    return value;
  }

  #engineProxy(object: object): Value {
    const traps: ProxyHandler<object> = {
      get: (_, key) => Reflect.get(object, key),
      set: (_, key, value) => Reflect.set(object, key, value),
      has: (_, key) => key in object,
      getPrototypeOf: () => Object.getPrototypeOf(object),
      apply: (_, receiver, values) => Reflect.apply(object as HostFunction, receiver, values),
    };
    const handler = engine.OrdinaryObjectCreate(Value.null);
    for (const [name, trap] of Object.entries(traps)) {
      X(engine.CreateDataProperty(handler, name, this.#builtin(trap)));
    }
    const target = typeof object === "function" ? this.#builtin(() => {}) : this.toEngine({});
    const proxy = X(engine.ProxyCreate(target, handler));
    this.#pair(proxy, object);
    return proxy;
  }

  #builtin(callee: HostFunction): engine.FunctionObject {
    const steps = (values: engine.Arguments): engine.ValueCompletion => {
      try {
        return this.toEngine(
          callee(...[...values.values()].map((value) => this.toHost(value) as never)),
        );
      } catch (thrown) {
        return engine.ThrowCompletion(this.toEngine(thrown));
      }
    };
    return engine.CreateBuiltinFunction(steps, 0, "", []);
  }
}

/** An object of the host with the internal slots that `object` has. */
function emptyCopy(object: ObjectValue): object {
  if (engine.isArrayExoticObject(object)) return [];
  if (engine.isMapObject(object)) return new Map();
  if (engine.isSetObject(object)) return new Set();
  if (engine.isDateObject(object)) return new Date(object.DateValue);
  if (engine.isRegExpObject(object)) return new RegExp(object.OriginalSource, object.OriginalFlags);
  return engine.isErrorObject(object) ? new Error() : {};
}
