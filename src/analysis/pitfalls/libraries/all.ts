import { APOLLO } from "./apollo.js";
import type { StateLibrary } from "./library.js";
import { REACT } from "./react.js";
import { REDUX } from "./redux.js";
import { TANSTACK_QUERY } from "./tanstack-query.js";
import { VUE } from "./vue.js";

export const STATE_LIBRARIES: StateLibrary[] = [APOLLO, TANSTACK_QUERY, REDUX, REACT, VUE];
