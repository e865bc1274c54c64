import { isComponent } from "../../compiler/generated.js";
import type { Place } from "../../flow/places.js";
import type { Model } from "../../semantic/model.js";
import { isTemplateRead } from "../../syntax/components.js";
import { accessedName, isAccess, isCall, isThis, unwrapped, wrapped } from "../../syntax/expressions.js";
import { ancestorOf, initializerOf, is, keyOf, literalOf, nameOf, type Node } from "../../syntax/nodes.js";
import { isInlineFunction } from "../../syntax/routines.js";
import { parameterAt } from "../holders/trace.js";
import { calledFrom, type StateLibrary } from "./library.js";

const PACKAGES = /^(vue|@vue\/(runtime-core|reactivity))$/;

const isMacro = (node: Node | undefined): boolean =>
  isCall(node) && /^(defineProps|withDefaults)$/.test(keyOf(node.expression) ?? "");

/** The names in the `props` option of the component round a node. */
function optionNamesAround(node: Node, model: Model): (string | undefined)[] {
  const options = ancestorOf(node, ({ parent }) => calledFrom(PACKAGES, parent, model) === "defineComponent");
  const option = is(options, "ObjectLiteralExpression") && options.properties.find((each) => nameOf(each) === "props");
  const props = option ? initializerOf(option) : undefined;
  if (is(props, "ArrayLiteralExpression")) return [...props.elements].map(literalOf);
  return is(props, "ObjectLiteralExpression") ? [...props.properties].map(nameOf) : [];
}

function isProps(place: Place, model: Model): boolean {
  const { node, path } = place;
  const { symbols, types } = model;
  if (isMacro(node)) return path.length > 0;
  if (isTemplateRead(node)) {
    const name = accessedName(node) ?? "";
    const macros = symbols.indexOf(node.getSourceFile()).calls.filter(isMacro);
    return name === "$props" || macros.some((call) => types.propertyOf(types.of(call), name));
  }
  if (isAccess(node) && isThis(node.expression) && node.getSourceFile().text.includes("defineComponent"))
    return optionNamesAround(node, model).includes(accessedName(node) ?? "");
  if (/^toRefs?$/.test(calledFrom(PACKAGES, node, model) ?? "")) {
    const source = unwrapped((node as Node & { arguments: Node[] }).arguments[0] ?? node);
    const variable = symbols.variableOf(source);
    return isMacro(source) || (variable !== undefined && isMacro(variable.initializer));
  }
  const { routine, index } = parameterAt(place, model) ?? {};
  const member = routine && (is(routine, "MethodDeclaration") ? routine : wrapped(routine).parent);
  const call = member && index === 0 && nameOf(member) === "setup" ? member.parent.parent : undefined;
  return calledFrom(PACKAGES, call, model) === "defineComponent";
}

/** A computed value that only passes on reactive state is as writable as that. One that is a new list is not. */
function isComputedList({ node, path }: Place, model: Model): boolean {
  if (path.length !== 1 || calledFrom(PACKAGES, node, model) !== "computed") return false;
  const [getter] = (node as Node & { arguments: Node[] }).arguments;
  const isNew = (result: Node): boolean => {
    const value = unwrapped(result);
    if (is(value, "ArrayLiteralExpression")) return value.elements.length > 0;
    const variable = is(value, "Identifier") ? model.symbols.variableOf(value) : undefined;
    if (variable)
      return (
        variable.pos > getter!.pos && variable.end < getter!.end && is(variable.initializer, "ArrayLiteralExpression")
      );
    const effects = isCall(value) ? model.calls.effectsOf(value) : undefined;
    return (
      effects !== undefined && (effects.allocates === true || effects.mutations.some(({ target }) => isNew(target)))
    );
  };
  return isInlineFunction(getter) && model.resultsOf(getter).some(isNew);
}

export const VUE: StateLibrary = {
  modules: ["vue"],
  isUsedIn: (file) => isComponent(file) || /["']vue["']/.test(file.text),
  stateAt(place, model) {
    const { node } = place;
    if (isProps(place, model)) {
      const harm = "the component's props, so the parent's data changes behind its back";
      return { node, harm, cure: "Change a copy, or emit an event." };
    }
    const harm = "a computed value, so its other readers see the change until Vue computes it again";
    return isComputedList(place, model)
      ? { node, harm, cure: "Change a copy, or the state that it comes from." }
      : undefined;
  },
};
