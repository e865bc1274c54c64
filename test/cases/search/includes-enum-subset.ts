// A subset of an enum, as a list or a set, can be asked about any member.
// Stock: fails
// Modes: every
enum Stage { Draft, Review, Live }
declare const stage: Stage;
const editable = [Stage.Draft, Stage.Review] as const;
editable.includes(stage);
new Set(editable).has(stage);
export {};
