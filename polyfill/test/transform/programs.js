/**
 * Random programs in which `<` and `/` follow every kind of token. Many are invalid, or mean
 * something else than their template suggests, so a parser must say what each one holds.
 */
import fc from "fast-check";

// In a template, E is an expression, S a statement, T a type and G a list of type parameters.
// Each space may become a line end or a comment, and each `;` may be left out.
const javaScript = {
  atoms: [
    ...[
      "<a/>",
      "<T/>",
      "<b>'</b>",
      "<>/</>",
      "<T>(x)</T>",
      "<T>('x')</T>",
      "<a/>.b",
      "<T {...a}/>",
    ],
    ...[
      "/<a>'/",
      "/=/",
      "/[/]<b\\/>/g",
      "/>/",
      "/`/",
      "a",
      "b",
      "1",
      "1.",
      ".5",
      "'<a/>'",
      "`/<a>`",
    ],
    ...[
      "yield",
      "await",
      "of",
      "async",
      "let",
      "this",
      "a.in",
      "a?.return",
      "\\u{61}",
      "é",
      "a.if(b)",
    ],
  ],
  E: [
    ...[
      "E / E",
      "E / E / E",
      "E /= E",
      "E < E",
      "E <a> E",
      "E </a>/g",
      "E << E",
      "E > E",
      "E >> E",
    ],
    ...["E ++", "++ E", "E --", "E + + E", "! E", "- E", "E ? E : E", "E in E", "E instanceof E"],
    ...[
      "( E )",
      "( E , E )",
      "[ E ]",
      "[ ... E ]",
      "{ }",
      "{ a : E }",
      "{ if ( ) { S } }",
      "E ( E )",
    ],
    ...[
      "E [ E ]",
      "E . a",
      "a = E",
      "`${ E }`",
      "E `${ E }/${ E }`",
      "new E",
      "typeof E",
      "void E",
    ],
    ...["delete E", "yield E", "yield * E", "await E", "await ( E )", "a => E", "( ) => { S }"],
    ...["async a => E", "function ( ) { S }", "function * ( ) { S }", "async function ( ) { S }"],
    ...["class { }", "class extends E { }", "class { a = E ; b ; * g ( ) { S } static { S } }"],
    ...["class { #in = E ; f ( ) { this.#in / E ; } }", "<a b={ E } />", "<T>{ E }{... E }</T>"],
    ...["<a {... E } b=<c>{ E }</c>>({ E })</a>", "import ( E )"],
  ],
  S: [
    ...["E ;", "E ;", "E ;", "S S", "S S", "{ S }", "{ }", "if ( E ) S", "if ( E ) S else S"],
    ...["while ( E ) S", "do S while ( E ) ;", "for (; E ;) S", "for ( a of E ) S", "with ( E ) S"],
    ...["for await ( a of E ) S", "for ( a in E ) S", "var a ;", "var a = E , b ;", "return ;"],
    ...[
      "return E ;",
      "throw E ;",
      "l : { break l ; S }",
      "while ( a ) { continue ; S }",
      "debugger ;",
    ],
    ...["switch ( E ) { case E : S default : S }", "try { S } catch { }", "function f ( ) { S }"],
    ...["function * g ( ) { S }", "async function h ( ) { S }", "class C { }", "import 'a' ;"],
    ...[
      "export default E ;",
      "export { } ;",
      "export * from 'a' ;",
      "a <!-- <a/>\n",
      "\n--> <a/>\n",
    ],
  ],
};

const typeScript = {
  atoms: javaScript.atoms.filter((atom) => atom !== "<a/>.b"),
  E: [
    ...javaScript.E,
    ...[
      "E !",
      "E as T",
      "E satisfies T",
      "E as const",
      "f < T > ( E )",
      "f < T , T > ( E )",
      "f < T >",
    ],
    ...["f ?. < T > ( )", "new f < T >", "<A,>( a : T ) => E", "<A extends T>( ) : T => E"],
    ...[
      "<const A,>( ) => E",
      "async <A,>( ) => E",
      "function G ( a : T ) : T { S }",
      "class G { }",
    ],
    ...[
      "function * G ( ) { }",
      "{ delete G ( a : T ) { S } }",
      "<T< T > a={ E } />",
      "( a ) : T => E",
    ],
    ...["class { new G ( ) { } a ?: T ; b ? G ( ) : T ; }"],
  ],
  S: [
    ...javaScript.S,
    ...[
      "var a : T ;",
      "var a : T = E ;",
      "type A G = T ;",
      "interface I { G ( ) : T ; a : T ; G ( ) ; }",
    ],
    ...[
      "declare function d G ( ) ;",
      "enum N { a = E }",
      "namespace M { S }",
      "import c = a.b ;",
      "var a : <A>( a : '</A>' ) => T ;",
      "interface I { <A>( ) : T // </A>\n }",
    ],
  ],
  typeAtoms: ["A", "void", "'<A>'", "A [ ]", "typeof a", "{ }", "`${ A }>`"],
  T: [
    ...[
      "A < T >",
      "A < T , T >",
      "G ( a : T ) => T",
      "new G ( ) => T",
      "{ G ( a : T ) : T }",
      "( T )",
    ],
    ...["[ T ]", "T | T", "keyof T", "T extends T ? T : T", "{ new G ( ) : T ; in G ( ) }"],
  ],
  G: ["<A>", "<A>", "< A , B >", "<A extends A>", "<A = A>", "<const A>"],
};

const gaps = [" ", " ", " ", " ", " ", " ", "\0", "\0", "\n", "\n", "/*<a>*/", " //'\n"];

/** The same `choices` give the same program, and fewer or smaller ones a simpler program. */
function generate(grammar, choices) {
  let next = 0;
  const choose = (list) => list[(choices[next++] ?? 0) % list.length];
  function expand(template, depth) {
    return template.replace(/(?<![<\w/'])[EST](?![\w/'])|\bG\b| ;| /g, (part) => {
      if (part === " ") return choose(gaps);
      if (part === " ;") return choose([";", "\n", "\n", " "]);
      if (part === "G") return expand(choose(grammar.G), depth);
      const isLeaf = depth === 0 || choose([true, false, false]);
      if (!isLeaf) return expand(choose(grammar[part]), depth - 1);
      if (part === "S") return expand("E ;", 0);
      return part === "T" ? expand(choose(grammar.typeAtoms), 0) : choose(grammar.atoms);
    });
  }
  // Only words need a space between them.
  return expand("S S", 3)
    .replace(/(?<=[\w}é])\0+(?=[\w\\é])/g, " ")
    .replaceAll("\0", "");
}

const programs = (grammar) =>
  fc.record({
    source: fc
      .array(fc.noBias(fc.nat(9999)), { minLength: 10, maxLength: 120, size: "max" })
      .map((choices) => generate(grammar, choices)),
    sourceType: fc.constantFrom("module", "commonjs"),
  });

export const javaScriptProgram = programs(javaScript);
export const typeScriptProgram = programs(typeScript);
