package org.espalier.vm.jit.translate;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.espalier.vm.jit.Routine;
import org.espalier.vm.jit.Shape;
import org.espalier.vm.jit.bytecode.Block;
import org.espalier.vm.jit.bytecode.Emitter;
import org.espalier.vm.jit.bytecode.Value;
import org.espalier.vm.jit.bytecode.Value.Constant;
import org.espalier.vm.jit.bytecode.Value.Fused;
import org.espalier.vm.jit.bytecode.Value.Local;
import org.espalier.vm.jit.bytecode.Value.Pair;
import org.espalier.vm.jit.plan.Demand;

/** Turns symbolic values into the parts that a call passes, and parameters back into values. */
final class Arguments {
  private final Cells cells;

  Arguments(Cells cells) {
    this.cells = cells;
  }

  /** The argument as a method sees it. Each parameter is added to the list. */
  static Value received(Shape shape, List<Local> parameters) {
    if (shape.head != null && shape.tail != null) {
      return new Pair(received(shape.head, parameters), received(shape.tail, parameters));
    }
    if (shape.known != null) {
      return new Constant(shape.known, true);
    }
    if (shape.fusion != null) {
      Value first = received(Shape.ANY, parameters);
      return new Fused(shape.fusion, first, received(Shape.ANY, parameters), true);
    }
    Local parameter = new Local(Emitter.FIRST_PART + parameters.size());
    parameter.demand = new Demand();
    parameters.add(parameter);
    return parameter;
  }

  /** The argument that has these parts, where the shape has no fused list. */
  static Value assembled(Shape shape, Iterator<Value> parts) {
    if (shape.head != null && shape.tail != null) {
      return new Pair(assembled(shape.head, parts), assembled(shape.tail, parts));
    }
    return shape.known != null ? new Constant(shape.known, true) : parts.next();
  }

  /** The shape in which to pass a value so that the fewest cells are built. */
  Shape shapeOf(Value value) {
    Shape shape = shapeOf(value, Routine.MOST_PARTS, 2 * Routine.MOST_PARTS);
    return shape.parts == 0 ? Shape.ANY : shape;
  }

  // Tuples nest to the right, so that side has the first claim on the room.
  private Shape shapeOf(Value value, int room, int depth) {
    if (value instanceof Constant constant && constant.isRecursive) {
      return Shape.known(constant.tree);
    }
    if (room < 2 || depth == 0 || !(value instanceof Pair pair)) {
      return Shape.ANY;
    }
    if (pair.head instanceof Constant constant && constant.isRecursive) {
      return Shape.pair(Shape.known(constant.tree), shapeOf(pair.tail, room, depth - 1));
    }
    if (cells.current(pair) != pair) {
      return Shape.ANY;
    }
    Shape tail = shapeOf(pair.tail, room - 1, depth - 1);
    return Shape.pair(shapeOf(pair.head, room - tail.parts, depth - 1), tail);
  }

  /** The shape that keeps unbuilt a new fused list in the value or in one of its sides. */
  Shape fusingShapeOf(Value value) {
    if (cells.current(value) instanceof Pair pair) {
      Shape sides = Shape.pair(fusedShapeOf(pair.head), fusedShapeOf(pair.tail));
      return sides.parts > 2 ? sides : Shape.ANY;
    }
    return fusedShapeOf(value);
  }

  private Shape fusedShapeOf(Value value) {
    return cells.current(value) instanceof Fused list && !list.isWalked
        ? Shape.fused(list.fusion)
        : Shape.ANY;
  }

  /** Whether the value is known to have the shape. */
  boolean fits(Value value, Shape shape) {
    if (shape.fusion != null) {
      return value instanceof Fused list && list.fusion == shape.fusion;
    }
    if (shape.head == null || shape.tail == null) {
      return shape.known == null || value.is(shape.known);
    }
    if (value instanceof Pair || (isAtHand(value) && cells.isPair(value))) {
      return fits(cells.head(value), shape.head) && fits(cells.tail(value), shape.tail);
    }
    return shape.head == Shape.ANY && shape.tail == Shape.ANY && cells.isPair(value);
  }

  private static boolean isAtHand(Value value) {
    return value instanceof Constant || value instanceof Value.Loose;
  }

  /** Makes a value fit a shape that has the same constants, jumping if it turns out not to. */
  void check(Value value, Shape shape, Block misfit) {
    if (shape.head != null && shape.tail != null) {
      cells.leaveIfNil(value, misfit);
      check(cells.head(value), shape.head, misfit);
      check(cells.tail(value), shape.tail, misfit);
    }
  }

  /** Builds the parts of a value that has the shape. */
  List<Value> parts(Value value, Shape shape) {
    List<Value> parts = unbuiltParts(value, shape);
    for (int i = 0; i < parts.size(); i++) {
      parts.set(i, cells.build(parts.get(i)));
    }
    return parts;
  }

  List<Value> unbuiltParts(Value value, Shape shape) {
    List<Value> parts = new ArrayList<>(shape.parts);
    collect(value, shape, parts);
    return parts;
  }

  private void collect(Value value, Shape shape, List<Value> parts) {
    if (shape.head != null && shape.tail != null) {
      collect(cells.head(value), shape.head, parts);
      collect(cells.tail(value), shape.tail, parts);
    } else if (shape.fusion != null) {
      parts.add(cells.build(((Fused) value).first));
      parts.add(cells.build(((Fused) value).second));
    } else if (shape.known == null) {
      parts.add(value);
    }
  }
}
