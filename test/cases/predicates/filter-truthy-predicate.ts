// Predicates may return any truthy or falsy value.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const people: { nick?: string; pets: string[] }[];
people.filter((person) => person.nick);
people.some((person) => person.pets.length);
people.every((person) => person.nick && person.pets);
people.find((person) => person.nick);
export {};
