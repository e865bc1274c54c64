import { writeFileSync } from "node:fs";
import { DIFF_FILE, diffPage } from "./diff-page.js";

writeFileSync(DIFF_FILE, await diffPage());
console.log(`Wrote ${DIFF_FILE}`);
