// Programs with JSX that print what they evaluate, in order, and then the value that they get.
import fc from "fast-check";

/** Runs before each program. */
function prelude() {
  const show = (value, depth = 0) => {
    if (typeof value === "function") return `function ${JSON.stringify(value.name)}`;
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value !== "object" || value === null) return String(value);
    if (value === globalThis || depth > 12) return "…";
    const kind = [Object.prototype, Array.prototype].indexOf(Object.getPrototypeOf(value));
    if (kind < 0) return "an instance";
    const properties = Reflect.ownKeys(value).map((key) => {
      const found = Object.getOwnPropertyDescriptor(value, key);
      const flags = [found.writable, found.enumerable, found.configurable].map(Number).join("");
      return `${show(key)} ${flags}: ${show(found.value, depth + 1)}`;
    });
    return `${kind}{${properties.join(", ")}}`;
  };
  const log = (value) => {
    print(show(value));
    return value;
  };
  const spy = (name, target) =>
    new Proxy(target, { get: (object, key) => log(`${name}.${String(key)}`) && object[key] });
  Object.defineProperty(globalThis, "Tag", { get: () => log("Tag"), set: log });
  Object.assign(globalThis, {
    log,
    ui: spy("ui", { Box: spy("Box", { Row: 1 }), null: 2 }),
    props: spy("props", { b: 1, children: 2, 0: 3, [Symbol.for("jsx")]: 4, ["__proto__"]: 5 }),
    *items() {
      yield log("first");
      yield log("second");
    },
    fail() {
      throw new RangeError();
    },
    drive(iterator) {
      for (let step = { done: false }; !step.done; log(step.value)) step = iterator.next("sent");
    },
    report: (promise) => promise.then(log, (error) => log(error.name)),
    x: 1,
    of: 2,
    async: 3,
    É: "accent",
    _a: "underscore",
    $: "dollar",
  });
}

export const preludeScript = `(${prelude})();`;

/** One of the choices, which `¦` separates. */
const oneOf = (choices) => fc.constantFrom(...choices.split("¦"));
const mostly = (common, rare, weight = 8) => fc.oneof({ arbitrary: common, weight }, rare);
const joined = (parts) => parts.map((list) => list.join(""));
const repeat = (part, maxLength) => joined(fc.array(part, { maxLength }));
const sequence = (...parts) =>
  joined(fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))));

const space = mostly(
  fc.constant(" "),
  oneOf("\n¦\r\n¦\t¦\u00a0¦\ufeff¦\u2028¦/*>*/¦/*\n*/¦//}\n"),
  4,
);
const gap = mostly(fc.constant(""), space, 5);

const tagName = mostly(
  oneOf("a¦z¦my-tag¦A-¦Tag¦É¦_a¦$¦this¦ui.Box¦ui.Box.Row¦ui . null¦svg:a¦A : b-c¦this:a¦a𐐀¦class"),
  oneOf(
    "Missing¦Symbol¦this.x¦ui.no.Row¦yield¦await¦arguments¦yield.x¦await.x¦arguments.length¦let.x¦static.x¦eval.name¦async.x¦null.x¦super.x¦new.target¦enum.x¦ui.a-b¦a-b.c¦a:b.c",
  ),
);
const attributeName = oneOf(
  "b¦b¦c¦children¦key¦ref¦__proto__¦data-x¦x:y¦x : y¦class¦é¦constructor",
);

const characters = oneOf(
  "x¦y z¦ ¦  ¦\t¦\n¦\n  ¦\r¦\r\n¦\u2028¦\u2029¦\u00a0¦\v¦\ufeff¦\\¦\\n¦`¦$¦/¦//¦/*¦*/¦=¦-¦!¦(¦)¦[¦]¦😀¦&¦;¦#¦&amp;¦&nbsp;¦&apos;¦&lang;¦&check;¦&toString;¦&#32;¦&#10;¦&#x41;¦&#X41;¦&#0;¦&#xD800;¦&#x10FFFF;¦&#1114112;¦&#1_0;¦&#x;",
);
const text = repeat(mostly(characters, oneOf("\"¦'")), 5);
const quoted = fc.oneof(
  sequence('"', repeat(mostly(characters, oneOf("'¦<¦>¦{¦}")), 4), '"'),
  sequence("'", repeat(mostly(characters, oneOf('"¦</a>')), 4), "'"),
);

const operand = mostly(
  oneOf(
    'log(1)¦log("two")¦log(null)¦x++¦x¦Tag¦Tag = 5¦ui.Box¦[log(3), [4]]¦() => {}¦(function () {})¦function named() {}¦class {}¦class { static { log(this.name) } }¦async x => x¦(0, () => {})¦"b" in props¦x < 2¦x > 0¦x / 2 / x¦/[}>]/.source¦`}${x}<a>`¦{ a: "}" }¦typeof this¦1 <!-- }\n',
  ),
  oneOf(
    "fail()¦missing¦yield¦yield log(6)¦await log(7)¦arguments.length¦new.target¦log(8), 9¦{ a = 1 }",
  ),
);
/** What a wrong guess would take for the start of a tag. */
const comparison = sequence(
  oneOf("x¦props.in¦ui?.null¦log(0)¦{}¦x++¦`1`¦/a/¦of¦async¦await¦yield¦x\n¦function () {}"),
  oneOf(" <x> 0¦ <x>x</x>/¦ < x"),
);
const spreadable = oneOf(
  'props¦items()¦"ab"¦[, log(1)]¦[]¦null¦{ b: 0, d() {} }¦{ __proto__: props }',
);

const { element } = fc.letrec((tie) => {
  const nested = (common, deeper) =>
    fc.oneof({ maxDepth: 3, depthIdentifier: "jsx" }, common, common, deeper);
  const expression = nested(
    mostly(operand, comparison),
    fc
      .tuple(
        oneOf("@¦x ? @ : 0¦x && @¦(() => @)()¦[@]¦`${@.children}`¦log(@)¦(@).b"),
        tie("element"),
      )
      .map(fill),
  );
  const braced = sequence("{", gap, expression, gap, "}");
  const spread = sequence("{", gap, "...", gap, nested(spreadable, tie("element")), "}");
  const value = nested(fc.oneof(quoted, braced), tie("element"));
  const attribute = fc.oneof(
    attributeName,
    { arbitrary: sequence(attributeName, gap, "=", gap, value), weight: 3 },
    spread,
  );
  const attributes = repeat(sequence(space, attribute), 3);
  const child = fc.oneof(text, text, braced, braced, sequence("{", gap, "}"), spread);
  const children = repeat(nested(child, tie("element")), 3);
  const paired = tagName.chain((name) =>
    sequence("<", gap, name, attributes, gap, ">", children, "<", gap, "/", gap, name, gap, ">"),
  );
  return {
    element: fc.oneof(
      { arbitrary: paired, weight: 3 },
      { arbitrary: sequence("<", gap, tagName, attributes, gap, "/", gap, ">"), weight: 2 },
      sequence("<", gap, ">", children, "</", gap, ">"),
    ),
  };
});

function fill([context, jsx]) {
  return context.replaceAll("@", () => jsx);
}

/** `@` is the place of the JSX. Some of these allow none there. */
const context = fc.constantFrom(
  ...["log(@)", "log(@); log(@)", "var v = @\nlog(v)", "let v\n@", "let v = x\n@", "@\n@", "@;@"],
  ...["log(@.b)", "log(@?.children)", "log(typeof@)", "log(x < @)", "log(@ / 2 / 1)", "log(@ < 1)"],
  ...["log(-@ < 1)", "log((@) < 1)", "log(@ <= 1)", "log(@>1)", "log(x <<@)", "log(`<${@.b}>`)"],
  ...["if (x) @\nelse @", "do @\nwhile (0) @", "{} @", "function f() {} @", "a: @", "x++\n@"],
  ...[
    "switch (@) { case @: default: @ }",
    "for (var v = @; log(v), 0; );",
    "for (var k in @) log(k)",
  ],
  ...[
    "for (var v of [@]) log(v)",
    "try { throw @ } catch (e) { log(e) }",
    "new @",
    "@`a`",
    "@(log(0))",
  ],
  ...["@ = 1", "[@] = []", "@++", "(@) => 1", "({ ...@ }) => 1", "log(@.b = 1)", "log(delete @.b)"],
  ...["var { v = @ } = {}; log(v)", "var v; [v = @] = []; log(v)", "log({ ...@ })", "() => {}\n@"],
  ...["log(((v = @) => v)())", "log((function (v = @) { return v })())", "log((() => @)())"],
  ...["log((function () { return@ }).call(ui))", "log((function () { return\n@ })())"],
  ...[
    "log((function f(n) { return n ? [@, f(0)] : @ })(1))",
    "log((function (Symbol) { return @ })(0))",
  ],
  ...["log((function (globalThis, Symbol, Object) { return @ })())", "with ({ Tag: 0 }) log(@)"],
  ...["drive((function* () { return @ })())", "drive((function* () { yield @; yield\n@ })())"],
  ...["drive((function* (v = @) { yield v })())", "drive((function* () { yield (() => @)() })())"],
  ...[
    "report((async () => @)())",
    "report((async (v = @) => v)())",
    "report((async () => await @)())",
  ],
  ...["report((async function* () { yield @ })().next())", "log(await @)", "log(yield @)"],
  ...[
    "log(new (class { f = @ })().f)",
    "class C { static { log(@) } }",
    "class C { static f = () => @ }; log(C.f())",
  ],
  ...["class C extends @.constructor {}", "log(Object.keys({ [@.b]: 1 }))"],
  "new (class extends Object { constructor() { log(@); super() } })",
);

/** Places where an engine may skim ahead, and so meet `@` before its parser does. */
const skimmed = fc.constantFrom(
  ...["log((({ a = 1 }, [v = @], ...rest) => v)({}, []))", "report((async (v = @, w) => v)())"],
  ...["var { v = @, ...rest } = { b: 1 }; log([v, rest])", "let [[v = @]] = [[]]; log(v)"],
  ...["var v; ({ a: { v = @ } } = { a: {} }); log(v)", "var { [log(@)]: v } = {}; log(v)"],
  ...["for (let { a = 1 } = {}, v = @; log(v), 0; );", "for (var { v = @ } of [{}]) log(v)"],
  ...["var v; for ([v = @] in { '': 0 }) log(v)", "for (var of of [@]) log(of)", "log([(@)])"],
  ...["try { throw [] } catch ([v = @]) { log(v) }", "log(({ m(v = @) { return v } }).m())"],
);

/** An expression in which a nested function decides what `@` may be. */
const nestedFunction = fc.constantFrom(
  ...["@", "@", "@", "(function () { return @ })()", "(() => { if (x) @\n{} log(@) })()"],
  ...["(() => { let v\n@ })()", "(function* () { yield @ })().next()"],
  ...["report((async function () { return await @ })())"],
);

const inSkimmedPlace = (part) =>
  fc.tuple(skimmed, fc.tuple(nestedFunction, part).map(fill)).map(fill);

const slip = oneOf("¦¦¦<¦>¦/¦{¦}¦=¦\"¦'¦.¦:¦-¦,¦...¦ ¦\n¦1¦#¦\\u0061¦</a>¦<b/>¦<!--¦\n-->¦/*¦//¦`");

/** A few code points are replaced, which mostly makes a mistake. */
const damaged = fc
  .tuple(element, fc.nat(), fc.nat(2), slip)
  .map(([jsx, place, count, inserted]) => {
    const codePoints = [...jsx];
    return codePoints.toSpliced(place % codePoints.length, count, inserted).join("");
  });

const jsx = mostly(element, damaged, 2);
const statements = mostly(
  fc.tuple(context, jsx).map(fill),
  inSkimmedPlace(mostly(jsx, comparison, 2)),
  3,
);

/** Sloppy and strict programs are eval code, where a statement may begin with JSX. */
export const program = fc
  .tuple(fc.constantFrom("sloppy", "sloppy", "strict", "classic script", "module"), statements)
  .map(([mode, text]) => ({
    mode,
    text: `${mode === "strict" ? '"use strict"; ' : ""}log("start");\n${text}`,
  }));
