// Operations of the engine, typed to take the Parse Nodes of JSX too.
import * as engine from "@engine262/engine262";
import type { AnyNode } from "./nodes.ts";

export function Evaluation(node: AnyNode): engine.ExpressionEvaluator {
  return engine.Evaluate(node as engine.ParseNode.Expression);
}

export function IsAnonymousFunctionDefinition(node: AnyNode): boolean {
  return engine.IsAnonymousFunctionDefinition(node as engine.ParseNode);
}

export function NamedEvaluation(node: AnyNode, name: string): engine.ValueEvaluator {
  return engine.NamedEvaluation(node as engine.ParseNode.FunctionExpression, engine.Value(name));
}
