package org.espalier.vm.library.umf;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.library.Reals;
import org.espalier.vm.library.common.BadArguments;
import org.espalier.vm.library.common.Complexes;
import org.espalier.vm.library.common.Indices;
import org.espalier.vm.library.common.MatrixEntry;
import org.espalier.vm.library.common.Scalars;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Tree;

/**
 * The functions of {@code umf}. A name tells whether the numbers are real ({@code di}) or complex;
 * whether the matrix is taken as it is ({@code a}), transposed, or conjugated too; and whether it
 * comes as triples or in packed columns.
 */
enum UmfFunction implements LibraryFunction {
  DI_A_TRP,
  DI_A_COL,
  DI_T_TRP,
  DI_T_COL,
  ZI_A_TRP,
  ZI_A_COL,
  ZI_T_TRP,
  ZI_T_COL,
  ZI_C_TRP,
  ZI_C_COL;

  private static final String BAD = "bad umf specification";

  /** What avram says of packed columns that do not fit together. */
  private static final String MISFIT = "umf error";

  @Override
  public Tree apply(Tree argument) {
    Scalars scalars = name().startsWith("DI") ? Scalars.REAL : Scalars.COMPLEX;
    double[] b = scalars.vector(BadArguments.pair(argument, BAD).tail());
    int order = b.length / scalars.width();
    Tree matrix = BadArguments.pair(argument.head(), BAD);
    char form = name().charAt(3);
    SparseSystem system = new SparseSystem(b);
    for (MatrixEntry entry :
        name().endsWith("TRP") ? triples(matrix, order) : columns(matrix, order)) {
      int i = form == 'A' ? entry.row() : entry.column();
      int j = form == 'A' ? entry.column() : entry.row();
      if (scalars == Scalars.REAL) {
        system.add(i, j, Reals.valueOf(entry.value()));
      } else {
        double imaginary = Complexes.imaginary(entry.value());
        system.add(i, j, Complexes.real(entry.value()), form == 'C' ? -imaginary : imaginary);
      }
    }
    return scalars.list(system.solution());
  }

  private static List<MatrixEntry> triples(Tree matrix, int order) {
    List<MatrixEntry> entries = MatrixEntry.listOf(matrix, order, order, BAD);
    BadArguments.require(
        entries.stream().anyMatch(entry -> entry.row() == order - 1)
            && entries.stream().anyMatch(entry -> entry.column() == order - 1),
        BAD);
    return entries;
  }

  /** The starts of the columns may be followed by the end of the last. */
  private static List<MatrixEntry> columns(Tree matrix, int order) {
    Tree indices = BadArguments.pair(matrix.head(), BAD);
    int[] starts = Indices.allBelow(Integer.MAX_VALUE, indices.head(), BAD);
    int[] rows = Indices.allBelow(Integer.MAX_VALUE, indices.tail(), BAD);
    List<Tree> values = Lists.items(matrix.tail());
    BadArguments.require(starts.length == order || starts.length == order + 1, MISFIT);
    BadArguments.require(starts[0] == 0 && rows.length == values.size(), MISFIT);
    BadArguments.require(starts.length == order || starts[order] == rows.length, MISFIT);
    List<MatrixEntry> entries = new ArrayList<>();
    for (int column = 0; column < order; column++) {
      int end = column + 1 < order ? starts[column + 1] : rows.length;
      BadArguments.require(starts[column] <= end && end <= rows.length, MISFIT);
      for (int at = starts[column]; at < end; at++) {
        boolean ascends = at == starts[column] || rows[at - 1] < rows[at];
        BadArguments.require(ascends && rows[at] < order, MISFIT);
        entries.add(new MatrixEntry(rows[at], column, values.get(at)));
      }
    }
    return entries;
  }
}
