import { expect, test } from "vitest";
import { jsonOf, PETS, projectOf } from "./support/checking.js";

const FEEDER = "interface Feeder { feed(pet: Animal): void }";
const BARKS = "(pet: Dog) { pet.bark(); }";

const SAMPLES = {
  corrupts: [
    `${FEEDER} class Bowl implements Feeder { feed${BARKS} } const bowl: Feeder = new Bowl(); bowl.feed(cat);`,
    `class Base { feed(pet: Animal) {} } class Bowl extends Base { feed${BARKS} } const bowl: Base = new Bowl(); bowl.feed(cat);`,
    `${FEEDER} interface DogFeeder extends Feeder { feed(pet: Dog): void } const own: DogFeeder = { feed(pet) { pet.bark(); } }; const bowl: Feeder = own; bowl.feed(cat);`,
    `${FEEDER} const bowl: Feeder = { feed${BARKS} }; bowl.feed(cat);`,
    "class Bowl<T> { constructor(private use: (pet: T) => void) {} feed(pet: T) { this.use(pet); } } class Pen<T extends Animal> { last?: T; put(pet: T) { this.last = pet; } } export const own = new Pen<Dog>(); const pen: Pen<Animal> = own; pen.put(cat);",
    `class Base { static feed(pet: Animal) {} } class Bowl extends Base { static feed${BARKS} } const kind: typeof Base = Bowl; kind.feed(cat);`,
    "interface Namer { name(pet?: Dog): void } class Tag implements Namer { name(pet: Dog) { pet.bark(); } } const tag: Namer = new Tag(); tag.name();",
    `class Bowl { feed(pet: Animal): void; feed${BARKS} } new Bowl().feed(cat);`,
    "type Handler<T> = { bivarianceHack(pet: T): void }['bivarianceHack']; const feed: Handler<Animal> = (pet: Dog) => pet.bark(); feed(cat);",
  ],
  undecided: [
    `${FEEDER} declare function register(feeder: Feeder): void; register({ feed${BARKS} });`,
    `${FEEDER} declare const pet: Animal & { kind: string }; const table: Record<string, Feeder> = { dog: { feed${BARKS} }, cat: { feed() {} } }; table[pet.kind].feed(pet);`,
  ],
  safe: [
    `${FEEDER} const bowl: Feeder = { feed(pet: Dog) { (pet as any).fed = true; } }; bowl.feed(cat);`,
    `${FEEDER} const bowl: Feeder = { feed${BARKS} }; bowl.feed(dog);`,
    `${FEEDER} class Bowl implements Feeder { feed${BARKS} } new Bowl().feed(dog);`,
    `${FEEDER} const bowl: Feeder = { feed(pet: Dog) { return pet.legs; } }; bowl.feed(cat);`,
    `${FEEDER} const bowl: Feeder = { feed(pet: Dog) { if ("bark" in pet) pet.bark(); } }; bowl.feed(cat);`,
    `class Bowl { pour(pet: Animal): void; pour${BARKS} } new Bowl().pour(dog);`,
  ],
};

const FILES = Object.fromEntries(
  Object.entries(SAMPLES).flatMap(([verdict, samples]) =>
    samples.map((text, at) => [`${verdict}-${at}.ts`, `${text}\nexport {};`]),
  ),
);

const DEFAULTED =
  "interface Namer { name(pet?: Dog): void } const tag: Namer = { name(pet: Dog = dog) { pet.bark(); } }; tag.name();\nexport {};";

const GENERIC = ["new () => T", "{ pet: T }", "Partial<T>"]
  .map(
    (type, at) => `interface Store${at} { get<T>(key: ${type}): unknown }
    class Own${at} implements Store${at} { last: unknown; get<U>(key: ${type.replace("T", "U")}) { return (this.last = key); } }
    export const store${at}: Store${at} = new Own${at}();`,
  )
  .join("\n");

test.each(["5.9", "6.0", "7.1"])(
  "on %s, each way for a narrower method to meet a wider one gets its verdict",
  async (release) => {
    const project = projectOf(release, {
      "pets.d.ts": PETS,
      "no-narrower.ts": DEFAULTED,
      "generic.ts": GENERIC,
      ...FILES,
    });
    const [all, off] = await Promise.all([
      jsonOf(project, "--methods", "--all"),
      jsonOf(project, "--all"),
      project.tsc(),
    ]);
    expect(all.reports.map(({ file, verdict }) => [file, verdict]).sort()).toEqual(
      Object.keys(FILES)
        .map((name) => [name, name.split("-")[0]])
        .sort(),
    );
    expect(all.reports[0].message).toMatch(
      /^`feed` takes a `Dog` where callers see a `Animal`, and corrupts-0.ts:1 passes/,
    );
    expect(off.reports).toEqual([]);
  },
);
