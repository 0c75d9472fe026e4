package org.espalier.lisp;

import java.util.List;
import java.util.Map;
import org.espalier.source.Source;
import org.espalier.vm.eval.Run;
import org.espalier.vm.system.SystemText;
import org.espalier.vm.tree.ListBuilder;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/**
 * What {@code espalier each} asks of the common dialect's image.
 *
 * @param first what is evaluated before the records
 * @param last what is evaluated after them
 * @param choices names and values, as {@code common/each/options.k} takes them
 */
public record EachJob(
    List<Source> first, Source form, List<Source> last, List<Map.Entry<String, String>> choices) {

  /** The argument of the entries {@code each} and {@code each-filter}. */
  public Tree argument(Settings settings) {
    ListBuilder named = new ListBuilder();
    for (Map.Entry<String, String> choice : choices) {
      named.add(Tree.pair(Text.of(choice.getKey()), Text.of(SystemText.encode(choice.getValue()))));
    }
    Tree forms = Image.program(List.of(form), settings);
    Tree request =
        Tree.pair(
            Image.program(first, settings).head(),
            Tree.pair(
                forms.head(), Tree.pair(Image.program(last, settings).head(), named.build())));
    return Tree.pair(request, forms.tail());
  }

  /** A program for {@link Target#FILTER}. A syntax error is thrown as {@code Raised}. */
  public CompiledProgram compile(Settings settings, Run run) {
    Tree made = run.valueOf(Image.entry(Dialect.COMMON, "each-filter"), argument(settings));
    return new CompiledProgram(made.tail(), made.head());
  }
}
