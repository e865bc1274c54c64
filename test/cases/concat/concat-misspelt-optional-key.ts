// A misspelt optional key in an appended literal is an error.
// Stock: passes
// Modes: every
interface Todo { title: string; done?: boolean }
// @ts-expect-error `dnoe` is not a key of Todo
export const add = (todos: Todo[], title: string): Todo[] => todos.concat({ title, dnoe: true });
