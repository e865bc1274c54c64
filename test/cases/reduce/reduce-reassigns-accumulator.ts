// A callback may assign an element to its accumulator.
// Stock: passes
// Known limit: default, overlay
class Shape { area = 1; }
class Circle extends Shape { radius = 1; }
export const largest = (shapes: Shape[]) =>
  shapes.reduce((best, shape) => {
    if (shape.area > best.area) best = shape;
    return best;
  }, new Circle());
