import { withOptions } from "../config/edit.js";
import { identityOf } from "../config/siblings.js";
import type { CompilerOptions } from "../config/tsconfig.js";
import { optionsByPath, type Project, stockOptionsOf } from "../setup/project.js";
import type { Request } from "../worker/protocol.js";

/** Asks for the needless workarounds of some projects. With `isEstimate` they need not be on this lib yet. */
export function tidyRequest(projects: Project[], homes: string[], files: string[], isEstimate: boolean): Request {
  const distinct = [...new Map(projects.map((project) => [identityOf(project.config), project])).values()];
  const textsWith = (optionsOf: (project: Project) => CompilerOptions): Record<string, string> =>
    Object.fromEntries(
      distinct.map((each) => [each.config.file.path, withOptions(each.config.file.text, optionsOf(each))]),
    );
  const configs = distinct.map(({ config }) => config.file.path);
  return {
    ...{ configs, homes, mayBeEmpty: configs, level: "written", methods: false, files, ignore: [], edit: "tidy" },
    stockConfigs: textsWith(stockOptionsOf),
    ...(isEstimate ? { ownConfigs: textsWith(optionsByPath) } : {}),
  };
}
