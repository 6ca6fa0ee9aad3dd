import { type Unit, withCode } from "../unit.ts";
import { desugar } from "./desugar.ts";
import type { ElementForm } from "./element-form.ts";

/** In `a ? <T /> : b => c`, TypeScript could take the object for an arrow function's parameter. */
function neverAPattern(form: ElementForm): ElementForm {
  return {
    ...form,
    frame(element) {
      const frame = form.frame(element);
      if (element.isExpression) frame.close += "! ";
      return frame;
    },
  };
}

export function replaceJsx(unit: Unit): Unit {
  const { scanned, settings, facts, offsets } = unit;
  if (scanned.literals.length === 0) return unit;
  const form = settings.form(scanned);
  return withCode(unit, desugar(scanned, facts.hasTypes ? neverAPattern(form) : form, offsets));
}
