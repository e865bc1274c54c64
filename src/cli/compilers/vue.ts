// Reads Vue components as vue-tsc does, through the packages that the project's own copy of it uses.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type * as Volar from "@volar/typescript";
import type * as Vue from "@vue/language-core";
import type ts from "typescript";
import type * as Sfc from "vue/compiler-sfc";
import { markAsComponent } from "../../analysis/analyse.js";

export interface VueTooling {
  /** Of the files that vue-tsc reads under a config. */
  extensionsIn(config: string): ts.FileExtensionInfo[];
  /** `opaque` are the components of which the generated code leaves a part out. */
  createProgram(options: ts.CreateProgramOptions): { program: ts.Program; opaque: string[] };
}

/** Every option whose name says that it lists extensions, so that a new one is not missed. */
const endingsOf = (options: Vue.VueCompilerOptions): string[] =>
  Object.entries(options).flatMap(([name, value]) => (/extensions$/i.test(name) ? (value as string[]) : []));

/** A template in another language or another file, or a script in another file. */
function leavesPartOut({ sfc }: Vue.VueVirtualCode, options: Vue.VueCompilerOptions): boolean {
  const { template, script } = sfc;
  const isRead = template?.ast !== undefined && !template.attrs.src && !options.skipTemplateCodegen;
  return (template !== undefined && (!isRead || template.errors.length > 0)) || script?.src !== undefined;
}

/** `undefined` if those packages do not load, or are not as this release knows them. */
export function vueToolingOf(vueTsc: string, api: typeof ts): VueTooling | undefined {
  const require = createRequire(path.join(fs.realpathSync(vueTsc), "package.json"));
  let core: typeof Vue, volar: typeof Volar;
  try {
    [core, volar] = [require("@vue/language-core") as typeof Vue, require("@volar/typescript") as typeof Volar];
  } catch {
    return undefined;
  }
  if (!volar.proxyCreateProgram || !core.createVueLanguagePlugin || !core.createParsedCommandLine) return undefined;

  const optionsIn = (config: string): Vue.VueCompilerOptions =>
    core.createParsedCommandLine(api, api.sys, config).vueOptions;

  function createProgram(given: ts.CreateProgramOptions): ReturnType<VueTooling["createProgram"]> {
    const vueOptions = optionsIn(given.options.configFilePath as string);
    const isVue = (file: string): boolean => endingsOf(vueOptions).some((ending) => file.endsWith(ending));
    const plugin = core.createVueLanguagePlugin<string>(api, given.options, vueOptions, (id) => id);
    let language!: Vue.Language<string>;
    const create = volar.proxyCreateProgram(api, api.createProgram, () => ({
      languagePlugins: [plugin],
      setup: (made) => void (language = made),
    }));
    given.options.allowNonTsExtensions = true;
    const program = create(given);
    const opaque: string[] = [];
    for (const file of program.getSourceFiles().filter(({ fileName }) => isVue(fileName))) {
      const { snapshot, generated } = language.scripts.get(file.fileName)!;
      const [text, root] = [snapshot.getText(0, snapshot.getLength()), generated!.root as Vue.VueVirtualCode];
      const spans = plugin.typescript!.getServiceScript(root)!.code.mappings.flatMap((mapping) =>
        mapping.sourceOffsets.map((written, at) => ({
          written,
          generated: text.length + mapping.generatedOffsets[at]!,
          length: mapping.lengths[at]!,
        })),
      );
      const copied = spans.filter(({ length }) => length > 0).sort((left, right) => left.generated - right.generated);
      const isPartial = leavesPartOut(root, vueOptions) || program.getSyntacticDiagnostics(file).length > 0;
      markAsComponent(file, { text, spans: copied, isPartial });
      if (isPartial) opaque.push(file.fileName);
    }
    return { program, opaque };
  }
  return {
    extensionsIn: (config) =>
      endingsOf(optionsIn(config)).map((ending) => ({
        extension: ending.slice(1),
        isMixedContent: true,
        scriptKind: api.ScriptKind.Deferred,
      })),
    createProgram,
  };
}

/**
 * The TypeScript that Vue's own compiler makes of a component, or `undefined` if it cannot. It turns the types of props
 * into checks at run time, so an edit of a type may change it.
 */
export function compiledComponent(file: string, text: string): string | undefined {
  try {
    const { parse, compileScript } = createRequire(file)("vue/compiler-sfc") as typeof Sfc;
    return compileScript(parse(text, { filename: file }).descriptor, { id: file, inlineTemplate: true }).content;
  } catch {
    return undefined;
  }
}
