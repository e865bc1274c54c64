// Each timed lint has a process of its own, so that none profits from code that another warmed up.
import { lintProject, type RuleSet } from "./lint.js";

const [config, ruleSet] = process.argv.slice(2) as [string, RuleSet];
console.log(JSON.stringify(await lintProject(config, ruleSet)));
