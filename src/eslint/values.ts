import ts from "typescript";
import { type Analysis, type Frame, parametersOf } from "./analysis.js";
import { isAny } from "./array-types.js";
import { methodCall, operandsOf } from "./expressions.js";
import { isAssigned } from "./liveness.js";

const GIVES_ELEMENT = new Set(["pop", "shift", "at", "find", "findLast"]);
const GIVES_ELEMENTS = new Set(["slice", "splice", "filter", "sort", "reverse", "toSorted", "toReversed", "values"]);
const VISITS_ELEMENTS = new Set(["forEach", "map", "flatMap", "filter", "some", "every"]);

/** Whether an expression is judged as one value, or as a list of values. */
type Reading = "value" | "elements";

/**
 * Decides whether a written value fits the original array. A value whose declared type is too wide
 * still fits when it can be traced to the array itself, or to arguments that fit.
 */
export class ValueJudge {
  /** A cycle adds no new value, so a node met again counts as fitting. */
  private readonly visited = { value: new Set<ts.Node>(), elements: new Set<ts.Node>() };

  constructor(
    private readonly analysis: Analysis,
    private readonly slots: ts.Type[],
    private readonly ownAliases: Set<ts.Node>,
  ) {}

  fits(node: ts.Expression, frame: Frame | undefined, reading: Reading = "value"): boolean {
    if (ts.isSpreadElement(node)) return this.fits(node.expression, frame, "elements");
    if (this.visited[reading].has(node) || (reading === "elements" && this.ownAliases.has(node))) return true;
    this.visited[reading].add(node);
    const whole = this.analysis.checker.getTypeAtLocation(node);
    const type = reading === "value" || isAny(whole) ? whole : this.analysis.arrays.elementOf(whole);
    if (type && this.typeFits(type)) return true;
    return this.originFits(node, frame, reading) ?? (type !== undefined && canOnlyBeOwn(type, frame));
  }

  private typeFits(type: ts.Type): boolean {
    return isAny(type) || this.slots.every((slot) => this.analysis.checker.isTypeAssignableTo(type, slot));
  }

  /** Undefined when the origin is unknown. */
  private originFits(node: ts.Expression, frame: Frame | undefined, reading: Reading): boolean | undefined {
    const operands = ts.isAssertionExpression(node) ? [node.expression] : operandsOf(node);
    if (operands.length > 0) return operands.every((operand) => this.fits(operand, frame, reading));
    if (ts.isIdentifier(node)) return this.variableFits(node, frame, reading);
    const call = methodCall(node);
    if (reading === "elements") {
      if (ts.isArrayLiteralExpression(node)) return node.elements.every((element) => this.fits(element, frame));
      return call && GIVES_ELEMENTS.has(call.name) ? this.fits(call.receiver, frame, "elements") : undefined;
    }
    if (ts.isElementAccessExpression(node)) return this.fits(node.expression, frame, "elements");
    if (call && GIVES_ELEMENT.has(call.name)) return this.fits(call.receiver, frame, "elements");
    return ts.isCallExpression(node) ? this.callbackResultFits(node, frame) : undefined;
  }

  private variableFits(name: ts.Identifier, frame: Frame | undefined, reading: Reading): boolean | undefined {
    const { references } = this.analysis;
    const [variable] = references.declarationsOf(name);
    const initial = variable && this.initialValueFits(variable, frame, reading);
    if (!variable || !initial) return initial;
    const assigned = references.usesOf(variable).filter(isAssigned);
    return assigned.every((use) => this.fits((use.parent as ts.BinaryExpression).right, frame, reading));
  }

  private initialValueFits(variable: ts.Declaration, frame: Frame | undefined, reading: Reading): boolean | undefined {
    if (ts.isParameter(variable)) return this.parameterFits(variable, frame, reading);
    if (ts.isBindingElement(variable) && ts.isArrayBindingPattern(variable.parent)) {
      const list = variable.parent.parent.initializer;
      return list && (reading === "value" || variable.dotDotDotToken) ? this.fits(list, frame, "elements") : undefined;
    }
    if (!ts.isVariableDeclaration(variable) || ts.isCatchClause(variable.parent)) return undefined;
    const statement = variable.parent.parent;
    if (ts.isForOfStatement(statement))
      return reading === "value" ? this.fits(statement.expression, frame, "elements") : undefined;
    const { initializer } = variable;
    if (!initializer) {
      const isAmbient =
        variable.getSourceFile().isDeclarationFile || ts.getCombinedModifierFlags(variable) & ts.ModifierFlags.Ambient;
      return isAmbient || ts.isForInStatement(statement) ? undefined : true;
    }
    // A list that starts as a literal is usually filled later.
    return reading === "elements" && ts.isArrayLiteralExpression(initializer)
      ? undefined
      : this.fits(initializer, frame, reading);
  }

  private parameterFits(
    parameter: ts.ParameterDeclaration,
    frame: Frame | undefined,
    reading: Reading,
  ): boolean | undefined {
    const passed = argumentsFor(parameter, frame);
    if (passed) {
      if (passed.values.length === 0 && parameter.initializer) return this.fits(parameter.initializer, frame, reading);
      if (passed.values.length === 0 && !parameter.dotDotDotToken) return undefined;
      return passed.values.every((value) =>
        this.fits(value, passed.caller, parameter.dotDotDotToken ? "value" : reading),
      );
    }
    const visit = methodCall(parameter.parent.parent);
    const isElement = visit && VISITS_ELEMENTS.has(visit.name) && parametersOf(parameter.parent)[0] === parameter;
    return isElement && reading === "value" ? this.fits(visit.receiver, frame, "elements") : undefined;
  }

  /** `list.push(make())`, where `make` is a parameter. */
  private callbackResultFits(call: ts.CallExpression, frame: Frame | undefined): boolean | undefined {
    const [declaration] = this.analysis.references.declarationsOf(call.expression);
    const callback =
      declaration && ts.isParameter(declaration) ? argumentsFor(declaration, frame)?.values[0] : undefined;
    const signatures = callback ? this.analysis.checker.getTypeAtLocation(callback).getCallSignatures() : [];
    return signatures.length > 0
      ? signatures.every((signature) => this.typeFits(signature.getReturnType()))
      : undefined;
  }
}

function argumentsFor(
  parameter: ts.ParameterDeclaration,
  innermost: Frame | undefined,
): { values: ts.Expression[]; caller: Frame | undefined } | undefined {
  let frame = innermost;
  while (frame && frame.callee !== parameter.parent) frame = frame.caller;
  if (!frame) return undefined;
  const all = frame.call.arguments ?? [];
  const position = parametersOf(frame.callee).indexOf(parameter);
  if (all.slice(0, position).some(ts.isSpreadElement)) return undefined;
  return { values: all.slice(position, parameter.dotDotDotToken ? undefined : position + 1), caller: frame.caller };
}

/** A generic function whose only source of `T` is the array can write nothing but its elements. */
function canOnlyBeOwn(type: ts.Type, frame: Frame | undefined): boolean {
  const declaration = type.isTypeParameter() ? type.getSymbol()?.declarations?.[0] : undefined;
  if (!declaration || !frame || declaration.parent !== frame.callee) return false;
  const mentions = (node: ts.Node): boolean =>
    ts.isIdentifier(node) ? node.text === type.symbol.name : (ts.forEachChild(node, mentions) ?? false);
  return frame.callee.parameters.filter((parameter) => parameter.type && mentions(parameter.type)).length <= 1;
}
