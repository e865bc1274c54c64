// Follows a value across the edges of a Vue component: into its template, and through a prop into another component.
import type ts from "typescript";
import { isComponent, isPartlyRead } from "../compiler/generated.js";
import { because } from "../reasons.js";
import type { Invocation } from "../semantic/effects.js";
import { isNamed, nameOfStep, propertyStep } from "../semantic/paths.js";
import { helperCalledBy, isGeneratedVariable, isInScript } from "../syntax/components.js";
import { branchesOf, isCall, unwrapped } from "../syntax/expressions.js";
import { importOf } from "../syntax/imports.js";
import { initializerOf, is, keyOf, nameOf, type Node } from "../syntax/nodes.js";
import { bodyAround } from "../syntax/routines.js";
import { isOverwritten } from "../syntax/targets.js";
import { calleeNameOf } from "./callees.js";
import type { Tracker } from "./tracker.js";
import type { Carried } from "./transfer.js";

export const IN_UNREAD_FILE = because("unread-file", "a file that the compiler cannot read may use it");

export const THROUGH_TEMPLATE = because("unfollowed-syntax", "a template hands it on in a way that is not followed");

const camelCased = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** What makes the generated variables whose uses are all followed. */
const FOLLOWED = /^(__VLS_tryAsConstant|defineProps|withDefaults|defineModel)$/;

const calleeOf = (call: Node | undefined): string | undefined => (isCall(call) ? keyOf(call.expression) : undefined);

export class Components {
  constructor(private readonly tracker: Tracker) {}

  private templateReadsOf(name: string, file: ts.SourceFile): Node[] {
    return this.tracker.model.templateReadsOf(name).filter((read) => read.getSourceFile() === file);
  }

  /** The value is in a variable, a function or a class. Generated code may hand it on by its type alone. */
  declared(node: Node): void {
    const { symbols } = this.tracker.model;
    const file = node.getSourceFile();
    if (isPartlyRead(file)) return this.tracker.escape(IN_UNREAD_FILE, node);
    const isLocal = !is(bodyAround(node), "SourceFile");
    if (isLocal && !isComponent(file)) return;
    const isRead = (name: string): boolean =>
      this.tracker.model
        .templateReadsOf(name)
        .some((read) =>
          read.getSourceFile() === file ? isInScript(node) : importOf(name, read.getSourceFile()) && !isLocal,
        );
    const isLost = isGeneratedVariable(node)
      ? !FOLLOWED.test(calleeOf(initializerOf(node)) ?? "")
      : (isLocal ? [nameOf(node) ?? ""] : symbols.namesOf(node)).some(isRead);
    if (isLost) this.tracker.escape(THROUGH_TEMPLATE, node);
  }

  /** The file of the component that a tag names. */
  private renderedBy({ callee }: Invocation): ts.SourceFile | undefined {
    const { symbols } = this.tracker.model;
    const valueOf = (name: Node | undefined): Node | undefined => {
      const variable = name && symbols.variableOf(name);
      return variable && isGeneratedVariable(variable) ? initializerOf(variable) : undefined;
    };
    const made = valueOf(callee);
    const tag = helperCalledBy(made) === "asFunctionalComponent" && valueOf((made as ts.CallExpression).arguments[0]);
    // It is named once for the opening tag, and once for the closing one.
    const [declaration] = tag ? symbols.declarationsOf(unwrapped(branchesOf(tag)?.[0] ?? tag)).inSource : [];
    const file = is(declaration, "ExportAssignment") ? declaration.getSourceFile() : undefined;
    return file && isComponent(file) && !isPartlyRead(file) ? file : undefined;
  }

  /** The value is inside the arguments of a call. `true` if that is a tag, and nothing more is to be followed from it. */
  given(invocation: Invocation, carried: Carried): boolean {
    const { model } = this.tracker;
    const [, prop, ...inside] = carried.path;
    // Vue only tests values against the `type` of a prop.
    const declares = calleeNameOf(invocation.callee);
    const ofProp =
      declares === "defineProps" ? inside : declares === "defineComponent" && prop === ".props" ? inside.slice(1) : [];
    if (ofProp[0] === ".type" && isComponent(invocation.site.getSourceFile())) return true;
    // Vue makes a string of these, and keeps nothing.
    const isStyling = /^\.(class|style)$/.test(prop ?? "") && this.tracker.subject.isCollection;
    if (isStyling && helperCalledBy(invocation.callee) === "asFunctionalElement") return true;
    const file =
      isNamed(prop) && isComponent(invocation.site.getSourceFile()) ? this.renderedBy(invocation) : undefined;
    if (!file) return false;
    const name = camelCased(nameOfStep(prop)!);
    const { calls, accesses } = model.symbols.indexOf(file);
    const onward = { ...carried, context: undefined };
    const props = calls
      .filter((call) => calleeOf(call) === "defineProps")
      .map((call) => (calleeOf(call.parent) === "withDefaults" ? call.parent : call))
      .find((call) => model.types.propertyOf(model.types.of(call), name));
    const bound = calls.find((call) => calleeOf(call) === "defineModel" && modelNameOf(call) === name);
    // Any other attribute falls through to whatever the component renders. Options may read the props through `this`.
    const hasOptions = calls.some((call) => /^(defineOptions|getCurrentInstance)$/.test(calleeOf(call) ?? ""));
    const isOnThis = accesses.get(name)?.some(({ expression }) => is(expression, "ThisKeyword"));
    if ((!props && !bound) || isOnThis || (hasOptions && accesses.has("props"))) return false;
    const path = [propertyStep(name), ...inside];
    if (props) this.tracker.go(props, { ...onward, path });
    else this.tracker.go(bound!, { ...onward, path: [".value", ...inside] });
    for (const all of this.templateReadsOf("$props", file)) this.tracker.go(all, { ...onward, path });
    for (const read of this.templateReadsOf(name, file))
      if (!isOverwritten(read)) this.tracker.go(read, { ...onward, path: inside });
    return true;
  }
}

function modelNameOf(call: Node): string {
  const [first] = (call as ts.CallExpression).arguments;
  return is(first, "StringLiteral") ? camelCased(keyOf(first)!) : "modelValue";
}
