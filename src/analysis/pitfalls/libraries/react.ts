import type ts from "typescript";
import type { Place } from "../../flow/places.js";
import { cellOfCall, cellSetBy } from "../../semantic/cells.js";
import type { Model } from "../../semantic/model.js";
import { accessedName, isAccess, isCall, isJsxTag, isThis, unwrapped, wrapped } from "../../syntax/expressions.js";
import { hasModifier, is, nameOf, type Node, nodesIn } from "../../syntax/nodes.js";
import { isFunction, isInlineFunction } from "../../syntax/routines.js";
import { parameterAt, type Reading } from "../holders/trace.js";
import { isKeyedType, lastNameOf } from "../lists.js";
import { calledFrom, callsGiven, type State, type StateLibrary } from "./library.js";

const PACKAGE = /^react$/;

const HARMS = {
  props: { harm: "the component's props, so the parent's data changes and nothing renders", cure: "Change a copy." },
  state: {
    harm: "React's state in place, so React may miss the change or apply it twice",
    cure: "Change a copy, and make that the new state.",
  },
  context: { harm: "a context's value, so every other consumer sees the change, unannounced", cure: "Change a copy." },
  memo: { harm: "a memoised value, so the change is still there on the next render", cure: "Change a copy." },
};

/** By its name and its body, since nothing else tells a component from a function. */
function isComponent(routine: Node): boolean {
  if (is(routine, "MethodDeclaration", "Constructor")) return false;
  let outer = wrapped(routine);
  while (isCall(outer.parent) && /^(memo|forwardRef|observer)$/.test(lastNameOf(outer.parent.expression) ?? ""))
    outer = wrapped(outer.parent);
  const name = nameOf(routine) ?? (is(outer.parent, "VariableDeclaration") ? nameOf(outer.parent) : undefined);
  const isDefault = hasModifier(routine, "DefaultKeyword") || is(outer.parent, "ExportAssignment");
  const renders = (node: Node): boolean =>
    isJsxTag(node) ||
    is(node, "JsxFragment") ||
    (isCall(node) && /^(use[A-Z]|createElement$)/.test(lastNameOf(node.expression) ?? ""));
  return (name === undefined ? isDefault : /^[A-Z]/.test(name)) && nodesIn(routine, renders).length > 0;
}

/** An updater or a reducer, which is given the state as it is. */
const isGivenState = (routine: Node, model: Model): boolean =>
  callsGiven(routine, model).some(
    ({ call, at }) =>
      at === 0 &&
      (/^(useReducer|setState)$/.test(calledFrom(PACKAGE, call, model) ?? "") ||
        (cellSetBy(call, model.symbols)?.takesUpdater ?? false)),
  );

/** `useMemo(() => new Map(), [...])` is a place to keep things, as a ref is. */
function isStore({ arguments: [make, dependencies] }: ts.CallExpression, model: Model): boolean {
  const isEmpty = (node: Node | undefined): boolean =>
    (is(node, "ArrayLiteralExpression") && node.elements.length === 0) ||
    (is(node, "ObjectLiteralExpression") && node.properties.length === 0) ||
    (is(node, "NewExpression") && !node.arguments?.length);
  return isEmpty(dependencies) || (isInlineFunction(make) && model.resultsOf(make).map(unwrapped).every(isEmpty));
}

function hookAt({ node, path }: Place, model: Model): keyof typeof HARMS | "stop" | undefined {
  const { types, symbols } = model;
  switch (calledFrom(PACKAGE, node, model)) {
    case "useState":
    case "useReducer": {
      // Without its setter, state is a way to make an object once.
      const cell = cellOfCall(node, symbols);
      return path[0] === ".0" && (!cell || cell.setterTarget) ? "state" : "stop";
    }
    case "useMemo":
      return isStore(node as ts.CallExpression, model) ? "stop" : "memo";
    case "useContext":
      // A Map or a Set in a context is a registry as a rule.
      return types.at(node, path).some((type) => isKeyedType(type, types)) ? "stop" : "context";
    default:
      return undefined;
  }
}

function roleAt(place: Place, model: Model): keyof typeof HARMS | "stop" | undefined {
  const { node } = place;
  const parameter = parameterAt(place, model);
  if (parameter?.index === 0 && isFunction(parameter.routine)) {
    if (parameter.path.includes(".current")) return "stop";
    if (parameter.path.length > 0 && isComponent(parameter.routine)) return "props";
    return isGivenState(parameter.routine, model) ? "state" : undefined;
  }
  const name = isAccess(node) && isThis(node.expression) ? accessedName(node) : undefined;
  if (name !== "props" && name !== "state") return hookAt(place, model);
  const { types } = model;
  const [instance] = types.at((node as ts.PropertyAccessExpression).expression, []).flatMap(types.constrained);
  const setter = instance && types.propertyOf(instance, "forceUpdate");
  return PACKAGE.test(setter?.declarations().packageName ?? "") ? name : undefined;
}

export const REACT: StateLibrary = {
  modules: ["react"],
  isUsedIn: ({ fileName, text }) => /\.[jt]sx$/.test(fileName) || /["']react["']/.test(text),
  stateAt(place, model): Reading<State> {
    const role = roleAt(place, model);
    return role === undefined || role === "stop" ? role : { node: place.node, ...HARMS[role] };
  },
};
