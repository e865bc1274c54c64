// A Map, or a subtype of it whose `has` is generic, can be asked for a key.
// Stock: passes
// Modes: every
interface FieldEdits<Form> extends Map<PropertyKey, unknown> {
  has<Field extends keyof Form>(field: Field): boolean;
}
type Edits<Form = any> = Form extends object ? FieldEdits<Form> : Map<PropertyKey, unknown>;
declare const edits: Edits;
const touched: boolean = edits.has("title");
export {};
