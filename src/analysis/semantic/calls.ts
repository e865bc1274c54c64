import type ts from "typescript";
import { memoized } from "../memo.js";
import { isCopyOfProps } from "../syntax/components.js";
import { type Access, accessedName, isAccess, isJsxTag, isThis, unwrapped } from "../syntax/expressions.js";
import { initializerOf, is, keyOf, nameOf, type Node, operandOf } from "../syntax/nodes.js";
import {
  effectsOfFunction,
  effectsOfMethod,
  isBuiltInFunction,
  isBuiltInMethod,
  isMutatingMethod,
  makesNewValue,
  resolverOf,
} from "./built-ins.js";
import { cellMadeBy } from "./cells.js";
import { closed, type Effects, type Invocation, NO_EFFECTS } from "./effects.js";
import { libraryOf } from "./libraries/all.js";
import { rendering } from "./libraries/react.js";
import { listOf, objectOf } from "./operands.js";
import { copy, into, RESULT, SOME, type Transfer, whole } from "./paths.js";
import type { Symbols } from "./symbols.js";
import type { Types } from "./types.js";

const invoking = (invocation: Invocation): Effects => ({ ...NO_EFFECTS, invocations: [invocation] });

/** What each call does: one of the standard lib by its description, and any other by calling its callee. */
export class Calls {
  constructor(
    private readonly types: Types,
    private readonly symbols: Symbols,
  ) {}

  readonly effectsOf = memoized((site: Node): Effects => {
    if (isJsxTag(site)) return this.ofElement(site);
    if (is(site, "TaggedTemplateExpression")) {
      const spans = [...((site.template as ts.TemplateExpression).templateSpans ?? [])];
      const given = listOf([site.template, ...spans.map(operandOf)], this.types);
      return invoking({ site, callee: site.tag, given, resultAt: [] });
    }
    if (isCopyOfProps(site)) return NO_EFFECTS;
    const call = site as ts.CallExpression;
    const [callee, given] = [unwrapped(call.expression), [...(call.arguments ?? [])]];
    const constructs = is(site, "NewExpression") || is(callee, "SuperKeyword");
    return (
      (isThis(callee) ? undefined : this.ofStandard(site, callee, given)) ??
      invoking({
        site,
        callee: call.expression,
        receiver: is(site, "NewExpression")
          ? site
          : isAccess(callee)
            ? callee.expression
            : constructs
              ? callee
              : undefined,
        given: listOf(given, this.types),
        resultAt: constructs ? undefined : [],
        constructs,
      })
    );
  });

  /** A call that changes `self`, where that is known to be a collection, though its type may say otherwise. */
  effectsOnCollection(site: Node, self: Node): Effects | undefined {
    const callee = is(site, "CallExpression") ? unwrapped(site.expression) : undefined;
    const name = (isAccess(callee) && callee.expression === self && accessedName(callee)) || "";
    const isDisguised = isMutatingMethod(name) && this.types.collectionsAmong(this.types.at(self, [])).length === 0;
    const given = [...((site as ts.CallExpression).arguments ?? [])];
    return isDisguised ? effectsOfMethod(name, { site, self, given, types: this.types }) : undefined;
  }

  private ofElement(site: ts.JsxOpeningLikeElement): Effects {
    if (/^[a-z][\w-]*$/.test(keyOf(site.tagName) ?? "")) {
      const handlers = [...site.attributes.properties].filter((each) => /^on[A-Z]/.test(nameOf(each) ?? ""));
      const invocations = handlers
        .flatMap((each) => initializerOf(each) ?? [])
        .map((callee) => ({ site, callee, given: [], isOpen: true, isDeferred: true }));
      return { ...NO_EFFECTS, invocations, isOpaque: true };
    }
    const box =
      isAccess(site.tagName) && !this.types.boxOf(this.types.of(site.tagName)) ? site.tagName.expression : site.tagName;
    const { stored, inlet } = this.types.boxOf(this.types.of(box)) ?? {};
    const attributes = [...site.attributes.properties];
    const isStoring = box === site.tagName || accessedName(site.tagName as Access) === inlet;
    if (stored && isStoring && !attributes.some((each) => is(each, "JsxSpreadAttribute"))) {
      const value = stored(attributes);
      return { ...NO_EFFECTS, mutations: [{ site, target: box, stored: value ? [whole(value, SOME)] : [] }] };
    }
    const children = is(site, "JsxOpeningElement")
      ? [...site.parent.children].filter((each) => is(each, "JsxExpression"))
      : [];
    const inner = children.map((child) =>
      children.length > 1 ? whole(child, ".children", SOME) : whole(child, ".children"),
    );
    const props = [...objectOf(attributes, this.types), ...inner];
    return invoking(rendering(site, site.tagName, props));
  }

  private ofStandard(site: Node, callee: Node, given: Node[]): Effects | undefined {
    const { types, symbols } = this;
    if (!isAccess(callee) && !is(callee, "Identifier")) return undefined;
    const name = (isAccess(callee) ? accessedName(callee) : keyOf(callee)) ?? "";
    const declared = symbols.declarationsOf(callee);
    const { isStandard, inSource, isForeign } = declared;
    const functions = libraryOf(declared)?.functions ?? {};
    if (Object.hasOwn(functions, declared.name ?? "")) {
      const effects = given[0]
        ? functions[declared.name!]!({ site, self: given[0], given, types })
        : { allocates: true };
      const isChangedLater = !given[0] && cellMadeBy(site, symbols) !== undefined;
      return effects && closed({ isChangedLater, ...effects }, given);
    }
    const self = isAccess(callee) ? callee.expression : undefined;
    // On a union or on `any`, a method may have no declaration.
    const isUndeclared = self !== undefined && !isForeign && inSource.length === 0;
    const isOnContainer = (): boolean =>
      types
        .at(self!, [])
        .flatMap(types.constrained)
        .some((type) => types.has(type, "Any") || types.contentsOf(type));
    const isTimer = !self && isForeign && /^(setTimeout|setInterval|queueMicrotask)$/.test(name);
    if (!(isStandard || isTimer || (isUndeclared && isBuiltInMethod(name) && isOnContainer()))) return undefined;

    if (self && /^(call|apply|bind)$/.test(name) && keyOf(self) !== "Reflect")
      return this.ofBorrowed(site, self, name, given);
    const qualified = self ? `${keyOf(unwrapped(self))}.${name}` : name;
    if (qualified === "Promise") return this.ofPromise(site, given[0]);
    if (isBuiltInFunction(qualified))
      return given[0]
        ? effectsOfFunction(qualified, { site, self: given[0], given, types })
        : { ...NO_EFFECTS, allocates: true };
    if (!self || !isBuiltInMethod(name) || !(/^(then|catch|finally)$/.test(name) || isOnContainer()))
      return { ...NO_EFFECTS, isOpaque: true, allocates: makesNewValue(site, name) };
    const effects = effectsOfMethod(name, { site, self, given, types });
    // A union may have a member whose method is in the source.
    const own = { site, callee, receiver: self, given: listOf(given, types), resultAt: [] };
    return inSource.length > 0 ? { ...effects, invocations: [...effects.invocations, own] } : effects;
  }

  /** `f.call(...)`, `f.apply(...)` and `f.bind(...)`. */
  private ofBorrowed(site: Node, callee: Node, how: string, [receiver, ...rest]: Node[]): Effects {
    const { types } = this;
    const method = unwrapped(callee);
    const name = (isAccess(method) && accessedName(method)) || "";
    if (receiver && isBuiltInMethod(name) && this.symbols.declarationsOf(method).isStandard) {
      const call = {
        site,
        self: receiver,
        types,
        ...(how === "apply" ? { given: [], applied: rest[0] } : { given: rest }),
      };
      const effects = effectsOfMethod(name, call);
      // Of the arguments in a list, only those that are added as elements are described.
      if (how === "apply" && !/^(push|unshift)$/.test(name)) return { ...effects, isOpaque: rest.length > 0 };
      if (how !== "bind") return effects;
      const mutations = effects.mutations.map((each) => ({ ...each, isOpen: true }));
      return { ...NO_EFFECTS, mutations, result: into(effects.result, RESULT), isOpaque: mutations.length === 0 };
    }
    const listed: Transfer[] = rest[0] ? [copy(rest[0])] : [];
    const given = how === "apply" ? listed : listOf(rest, types);
    if (how !== "bind") return invoking({ site, callee, receiver, given, resultAt: [] });
    const bound = invoking({ site, callee, receiver, given, isOpen: true, resultAt: [RESULT] });
    // With no argument bound, the result takes the same ones.
    return rest.length === 0 ? { ...bound, result: [whole(callee)] } : bound;
  }

  /** A promise is taken for each value that its executor resolves it with. */
  private ofPromise(site: Node, executor: Node | undefined): Effects {
    const resolve = resolverOf(executor && unwrapped(executor));
    const uses = resolve ? this.symbols.referencesOf(resolve) : [];
    const calls = uses.flatMap(({ parent }, at) =>
      is(parent, "CallExpression") && parent.expression === uses[at] ? parent : [],
    );
    return {
      ...NO_EFFECTS,
      invocations: executor ? [{ site, callee: executor, given: [], isOpen: true }] : [],
      result: calls.flatMap((call) => (call.arguments[0] ? whole(call.arguments[0]) : [])),
      isOpaque: !resolve || calls.length < uses.length,
    };
  }

  /** The `new Promise` that a call resolves, if it calls the first parameter of an executor. */
  promiseResolvedBy(call: Node): Node | undefined {
    const parameter = is(call, "CallExpression") ? this.symbols.variableOf(call.expression) : undefined;
    const promise = parameter?.parent.parent;
    const isExecutor = is(promise, "NewExpression") && keyOf(promise.expression) === "Promise";
    return isExecutor && resolverOf(parameter!.parent) === parameter ? promise : undefined;
  }
}
