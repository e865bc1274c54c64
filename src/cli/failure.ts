/** A fault in what the user gave us. Its message is the whole report. */
export class Failure extends Error {}
