import { addedErrorsIn } from "./invariant.js";

console.log(JSON.stringify(addedErrorsIn(process.argv[2]!)));
