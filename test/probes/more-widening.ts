// Further probes of the same kinds, in the same form: see widening.ts.
class Animal { name = ""; }
class Dog extends Animal { barks = true; }
class Cat extends Animal { purrs = true; }
const allDogs = (list: Iterable<Dog>): boolean => [...list].every((each) => each instanceof Dog);
const allNumbers = (list: readonly number[]): boolean => list.every((each) => typeof each === "number");
const addCat = (list: Animal[]): void => void list.push(new Cat());

export function laterCallCorrupts(): boolean {
  function put(list: (number | null)[], item: number | null): void { list.push(item); }
  function mid(list: (number | null)[], item: number | null): void { put(list, item); }
  function top(list: (number | null)[]): void { mid(list, 1); mid(list, null); }
  const ids = [1];
  top(ids); // report
  return allNumbers(ids);
}
export function interfaceGetAllIsHeld(): boolean {
  interface Store { getAll(): Dog[] }
  const dogs: Dog[] = [];
  const store: Store = { getAll: () => dogs };
  addCat(store.getAll()); // report
  return allDogs(dogs);
}
export function compoundAssignment(): boolean {
  const sizes = [1];
  const cells: (number | string)[] = sizes; // report
  let size = 1 as number | string;
  size += "px";
  cells.push(size);
  return allNumbers(sizes);
}
export function storedByOneMethodWrittenByAnother(): boolean {
  class Pen { #pets: Animal[] = []; keep(pets: Animal[]): void { this.#pets = pets; } fill(): void { this.#pets.push(new Cat()); } }
  const dogs: Dog[] = [];
  const pen = new Pen();
  pen.keep(dogs); // report
  pen.fill();
  return allDogs(dogs);
}
export function passedToSuper(): boolean {
  class Pen { constructor(protected pets: Animal[]) {} fill(): void { this.pets.push(new Cat()); } }
  class Kennel extends Pen {
    constructor(dogs: Dog[]) { super(dogs); } // report
  }
  const dogs: Dog[] = [];
  new Kennel(dogs).fill();
  return allDogs(dogs);
}
export function setterStoresForLater(): boolean {
  class Pen { private held: Animal[] = []; set pets(list: Animal[]) { this.held = list; } fill(): void { this.held.push(new Cat()); } }
  const dogs: Dog[] = [];
  const pen = new Pen();
  pen.pets = dogs; // report
  pen.fill();
  return allDogs(dogs);
}
export function getterWidens(): boolean {
  class Kennel {
    dogs: Dog[] = [];
    get pets(): Animal[] { return this.dogs; } // report
  }
  const kennel = new Kennel();
  kennel.pets.push(new Cat());
  return allDogs(kennel.dogs);
}
export function staticField(): boolean {
  class Registry { static pets: Animal[] = []; static fill(): void { Registry.pets.push(new Cat()); } }
  const dogs: Dog[] = [];
  Registry.pets = dogs; // report
  Registry.fill();
  return allDogs(dogs);
}
export function baseReplacesNarrowedField(): boolean {
  class Pen { pets: Animal[] = []; reset(): void { this.pets = [new Cat()]; } }
  class Kennel extends Pen { pets: Dog[] = []; } // report
  const kennel = new Kennel();
  kennel.reset();
  return allDogs(kennel.pets);
}
export function recordOfLists(): boolean {
  const dogs: Dog[] = [];
  const groups: Record<string, Animal[]> = {};
  groups["dogs"] = dogs; // report
  for (const group of Object.values(groups)) group.push(new Cat());
  return allDogs(dogs);
}
export function gridWidenedWhole(): boolean {
  const grid: number[][] = [[1]];
  const cells: (number | null)[][] = grid; // report
  cells[0][0] = null;
  return allNumbers(grid[0]);
}
export function shallowCopyOfGrid(): boolean {
  const grid: number[][] = [[1]];
  const cells: (number | null)[][] = grid.slice(); // report
  cells[0].push(null);
  return allNumbers(grid[0]);
}
export function mapIterated(): boolean {
  const dogs: Dog[] = [];
  const groups = new Map<string, Animal[]>([["dogs", dogs]]); // report
  for (const [, group] of groups) group.push(new Cat());
  return allDogs(dogs);
}
export function mapKeyWidened(): boolean {
  const sizes = new Map<"small", number>();
  const any: Map<string, number> = sizes; // report
  any.set("huge", 1);
  return [...sizes.keys()].every((key) => key === "small");
}
export function closureKeepsIt(): boolean {
  const filler = (pets: Animal[]) => () => { pets.push(new Cat()); };
  const dogs: Dog[] = [];
  filler(dogs)(); // report
  return allDogs(dogs);
}
export async function promiseResolved(): Promise<boolean> {
  const dogs: Dog[] = [];
  const later = new Promise<Animal[]>((resolve) => resolve(dogs)); // report
  (await later).push(new Cat());
  return allDogs(dogs);
}
export async function promiseWidened(): Promise<boolean> {
  const dogs: Dog[] = [];
  const later: Promise<Animal[]> = Promise.resolve(dogs); // report
  await later.then(addCat);
  return allDogs(dogs);
}
export function storedListener(): boolean {
  const listeners: ((pets: Animal[]) => void)[] = [];
  listeners.push((pets) => { pets.push(new Cat()); });
  const dogs: Dog[] = [];
  for (const listener of listeners) listener(dogs); // report
  return allDogs(dogs);
}
export function optionsCallback(): boolean {
  const dogs: Dog[] = [];
  function run(options: { onLoad: (pets: Animal[]) => void }): void { options.onLoad(dogs); } // report
  run({ onLoad: (pets) => { pets.push(new Cat()); } });
  return allDogs(dogs);
}
export function interfaceParameter(): boolean {
  interface Filler { fill(pets: Animal[]): void }
  const dogs: Dog[] = [];
  function run(filler: Filler): void { filler.fill(dogs); } // report
  run({ fill(pets) { pets.push(new Cat()); } });
  return allDogs(dogs);
}
export function abstractMethod(): boolean {
  const dogs: Dog[] = [];
  abstract class Job { abstract step(pets: Animal[]): void; run(): void { this.step(dogs); } } // report
  class CatJob extends Job { step(pets: Animal[]): void { pets.push(new Cat()); } }
  new CatJob().run();
  return allDogs(dogs);
}
export function overrideTakesNarrower(): boolean {
  let kept: Dog[] = [];
  class Sink { take(pets: Animal[]): void { void pets; } }
  class DogSink extends Sink { take(dogs: Dog[]): void { kept = dogs; } } // report
  const sink: Sink = new DogSink();
  sink.take([new Cat()]);
  return allDogs(kept);
}
export function narrowerFunctionType(): boolean {
  const dogs: Dog[] = [];
  const visit: (pack: Dog[]) => void = addCat;
  visit(dogs); // report
  return allDogs(dogs);
}
export function tupleShifted(): boolean {
  const point: [number, number] = [1, 2];
  const list: number[] = point; // report
  list.shift();
  return typeof point[1] === "number";
}
export function tupleUnshifted(): boolean {
  const entry: [string, number] = ["a", 1];
  const list: (string | number)[] = entry; // report
  list.unshift("b");
  return typeof entry[1] === "number";
}
export function tupleSwapped(): boolean {
  const entry: [string, number] = ["a", 1];
  const list: (string | number)[] = entry; // report
  [list[0], list[1]] = [list[1], list[0]];
  return typeof entry[1] === "number";
}
export function borrowedPush(): boolean {
  const dogs: Dog[] = [];
  const pets: Animal[] = dogs; // report
  Array.prototype.push.call(pets, new Cat());
  return allDogs(dogs);
}
export function assignedOver(): boolean {
  const dogs = [new Dog()];
  const pets: Animal[] = dogs; // report
  Object.assign(pets, [new Cat()]);
  return allDogs(dogs);
}
export function restArguments(): boolean {
  function fillAll(...groups: Animal[][]): void { groups.forEach((group) => group.push(new Cat())); }
  const dogs: Dog[] = [];
  fillAll([], dogs); // report
  return allDogs(dogs);
}
export function generatorYields(): boolean {
  const dogs: Dog[] = [];
  function* groups(): Generator<Animal[]> { yield dogs; } // report
  for (const group of groups()) group.push(new Cat());
  return allDogs(dogs);
}
export function concatBringsStranger(): boolean {
  function grow(pets: Animal[]): void { const all = pets.concat(new Cat()); pets.length = 0; pets.push(...all); }
  const dogs: Dog[] = [];
  grow(dogs); // report
  return allDogs(dogs);
}
export function mappedToStrangers(): boolean {
  function blank(cells: (number | null)[]): void { cells.splice(0, cells.length, ...cells.map(() => null)); }
  const ids = [1];
  blank(ids); // report
  return allNumbers(ids);
}
export function copyComesTooLate(): boolean {
  function pad(cells: (number | null)[]): void { for (let turn = 0; turn < 2; turn++) { cells.push(null); cells = cells.slice(); } }
  const ids = [1];
  pad(ids); // report
  return allNumbers(ids);
}
export function defaultItem(): boolean {
  function pad(cells: (number | null)[], item: number | null = null): void { cells.push(item); }
  const ids = [1];
  pad(ids); // report
  return allNumbers(ids);
}
export function spreadKeepsTheList(): boolean {
  const kennel = { dogs: [] as Dog[] };
  const shelter: { dogs: Animal[] } = { ...kennel }; // report
  shelter.dogs.push(new Cat());
  return allDogs(kennel.dogs);
}
export function wideTypeArgumentOfClass(): boolean {
  class Box<Item> { constructor(public items: Item[]) {} add(item: Item): void { this.items.push(item); } }
  const dogs: Dog[] = [];
  new Box<Animal>(dogs).add(new Cat()); // report
  return allDogs(dogs);
}
export function genericContainerWidened(): boolean {
  class Box<Item> { items: Item[] = []; add(item: Item): void { this.items.push(item); } }
  const box = new Box<Dog>();
  const wide: Box<Animal> = box; // report
  wide.add(new Cat());
  return allDogs(box.items);
}
export function methodNamedByString(): boolean {
  const dogs: Dog[] = [];
  const pets: Animal[] = dogs; // report
  pets["push"](new Cat());
  return allDogs(dogs);
}

export function anotherInstanceIsFilled(): boolean {
  class Pen { constructor(private pets: Animal[]) {} add(pet: Animal): void { this.pets.push(pet); } }
  const dogs: Dog[] = [];
  new Pen(dogs).add(new Dog());
  new Pen([]).add(new Cat());
  return allDogs(dogs);
}
export function constructorCopies(): boolean {
  class Pen { pets: Animal[]; constructor(pets: Animal[]) { this.pets = [...pets]; } fill(): void { this.pets.push(new Cat()); } }
  const dogs: Dog[] = [];
  new Pen(dogs).fill();
  return allDogs(dogs);
}
export function setterCopies(): boolean {
  class Pen { private held: Animal[] = []; get pets(): Animal[] { return this.held; } set pets(list: Animal[]) { this.held = list.slice(); } }
  const dogs: Dog[] = [];
  const pen = new Pen();
  pen.pets = dogs;
  pen.pets.push(new Cat());
  return allDogs(dogs);
}
export function anotherKeyIsFilled(): boolean {
  const dogs: Dog[] = [];
  const groups = new Map<string, Animal[]>();
  groups.set("dogs", dogs);
  groups.set("cats", []);
  groups.get("cats")?.push(new Cat());
  return allDogs(dogs);
}
export function anotherSlotIsFilled(): boolean {
  const dogs: Dog[] = [];
  const [first, second]: Animal[][] = [dogs, []];
  second.push(new Cat());
  return first.length === 0;
}
export function nullIsTestedAway(): boolean {
  function keep(cells: (number | string)[], item: number | string | null): void { if (typeof item === "number") cells.push(item); }
  const ids = [1];
  keep(ids, "a");
  return allNumbers(ids);
}
export function fallbackIsNarrow(): boolean {
  function pad(cells: (number | null)[], item: number | null): void { cells.push(item ?? 0); }
  const ids = [1];
  pad(ids, null);
  return allNumbers(ids);
}
export function valueIsReplacedFirst(): boolean {
  const dogs: Dog[] = [];
  const pets: Animal[] = dogs;
  let pet: Animal = new Cat();
  pet = new Dog();
  pets.push(pet);
  return allDogs(dogs);
}
export function filteredInPlace(): boolean {
  function prune(pets: Animal[]): void { const kept: Animal[] = []; for (const pet of pets) if (!pet.name) kept.push(pet); pets.length = 0; pets.push(...kept); }
  const dogs = [new Dog()];
  prune(dogs);
  return allDogs(dogs);
}
export function dedupedThroughSet(): boolean {
  function dedupe(pets: Animal[]): void { pets.splice(0, pets.length, ...new Set(pets)); }
  const dogs = [new Dog()];
  dedupe(dogs);
  return allDogs(dogs);
}
export function largestMovesToFront(): boolean {
  function lead(pets: Animal[]): void { pets[0] = pets.reduce((best, pet) => (pet.name > best.name ? pet : best)); }
  const dogs = [new Dog()];
  lead(dogs);
  return allDogs(dogs);
}
export function everyBranchCopies(kind = 0): boolean {
  function pad(cells: (number | null)[]): void { switch (kind) { case 0: cells = []; break; case 1: return; default: cells = [...cells]; } cells.push(null); }
  const ids = [1];
  pad(ids);
  return allNumbers(ids);
}
export function helperCopies(): boolean {
  const copyOf = <Item>(list: Item[]): Item[] => [...list];
  const dogs: Dog[] = [];
  addCat(copyOf(dogs));
  return allDogs(dogs);
}
export function onlyTheReaderIsGiven(): boolean {
  interface Visitor { visit(pets: Animal[]): void }
  class Filler implements Visitor { visit(pets: Animal[]): void { pets.push(new Cat()); } }
  class Reader implements Visitor { visit(pets: Animal[]): void { void pets.length; } }
  const dogs: Dog[] = [];
  const reader: Visitor = new Reader();
  reader.visit(dogs);
  new Filler().visit([]);
  return allDogs(dogs);
}
export function eachCallbackHasItsOwnList(): boolean {
  function visit(pets: Animal[], work: (pets: Animal[]) => void): void { work(pets); }
  const dogs: Dog[] = [];
  visit(dogs, () => {});
  visit([], addCat);
  return allDogs(dogs);
}
export function optionalSlotIsPopped(): boolean {
  const point: [number, number?] = [1, 2];
  const list: (number | undefined)[] = point;
  list.length = 1;
  return typeof point[0] === "number";
}
export function setGetsTheRightKind(): boolean {
  const dogs = new Set<Dog>();
  const pets: Set<Animal> = dogs;
  pets.add(new Dog());
  pets.delete(new Cat());
  return allDogs(dogs);
}
export function methodCopiesBeforeWriting(): boolean {
  class Pen { constructor(private pets: Animal[]) {} fill(): void { this.pets = [...this.pets]; this.pets.push(new Cat()); } }
  const dogs: Dog[] = [];
  new Pen(dogs).fill();
  return allDogs(dogs);
}
