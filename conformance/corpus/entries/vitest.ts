// Stands in for the test runner. Only the assertions about types matter here.
export { expectTypeOf } from "expect-type";
export declare const expect: any, test: any, it: any, describe: any, vi: any;
export declare const beforeEach: any, afterEach: any, beforeAll: any, afterAll: any;
