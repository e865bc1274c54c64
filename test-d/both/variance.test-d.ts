import type { Flatten, MutableArray, WriteonlyArray } from "strict-array-lib";
import { expectType } from "tsd";

interface Animal {
  legs: number;
}
interface Dog extends Animal {
  bark(): void;
}
declare const dog: Dog;
declare const dogs: Dog[];
declare const animals: Animal[];
declare const kennel: MutableArray<Dog>;
declare function adopt(pets: MutableArray<Animal>): void;
declare function addAnimal(pets: WriteonlyArray<Animal>): void;
declare function addDog(pets: WriteonlyArray<Dog>): void;

adopt(animals);
adopt(Array.of<Animal>(dog));
addDog(animals);
addDog(kennel);
// @ts-expect-error it could add a cat
adopt(dogs);
// @ts-expect-error it could add a cat
adopt(kennel);
// @ts-expect-error it could add a cat
addAnimal(dogs);

// The checker ignores `in out` on Array. If this line stops compiling, it has begun to enforce it.
export const pets: Animal[] = dogs;

expectType<number | string | Date[]>(0 as Flatten<number | readonly string[] | Date[][]>);
expectType<Uint8Array>({} as Flatten<Uint8Array>);
