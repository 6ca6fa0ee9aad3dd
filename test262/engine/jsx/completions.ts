// The spec's `?` is `Q`, and its `!` is the engine's `X`. The engine has `Q` only as a macro of its
// own build, so here an abrupt completion is thrown, as far as `completionOf`.
import { AbruptCompletion, type Evaluator, type Q as Unwrapped, X } from "@engine262/engine262";

export function Q<const Completion>(completion: Completion): Unwrapped<Completion> {
  if (completion instanceof AbruptCompletion) throw completion;
  return X(completion) as Unwrapped<Completion>;
}

export function* completionOf<Result>(steps: Evaluator<Result>): Evaluator<unknown> {
  try {
    return yield* steps;
  } catch (thrown) {
    if (thrown instanceof AbruptCompletion) return thrown;
    throw thrown;
  }
}
