import type { LowerOptions } from "./lower.ts";

export const commonJsVariable =
  /(?<![\w$])(?:require\s*[(.]|module\s*[.=!)&;]|exports\s*[.[=,]|__dirname|__filename)|[(=,]\s*require\b/;

const moduleSyntax = /^(?:import[\s{*"']|export[\s{*])/m;
const newSyntax =
  /@(?<=(?:^|[\n{=;]|export|default)[ \t]*@)[\w$(]|using [\w$]+ (?:=|of )|accessor [\w$#["']/;

/** A quick look at plain JavaScript, which spares most of it the compiler. */
export function mayNeedLowering(text: string, format: LowerOptions["format"]): boolean {
  if (format === "any") return false;
  if (newSyntax.test(text)) return true;
  if (format === "module" || !moduleSyntax.test(text)) return false;
  return format === "commonjs" || commonJsVariable.test(text);
}
