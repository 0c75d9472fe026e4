package org.espalier.lisp.host.saving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.host.Services;
import org.espalier.lisp.host.requests.HostText;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.system.FileNames;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/**
 * All that a stopped Lisp needs to go on. Its code and state are trees that this side never looks
 * into, so a job outlives the image that it came from.
 *
 * @param step (state . request)
 * @param ports a list, in the form of {@link Bookmarks}
 */
record SavedJob(Tree resume, Tree force, Tree step, Tree ports, Setting setting) {
  /** What the driver answers from, which a resumed job must find the same. */
  record Setting(Dialect dialect, boolean jailed, List<String> words, long pid, String folder) {
    static Setting of(Services services) throws IOException {
      Path begun = services.files.folder;
      Path folder = begun != null ? begun : FileNames.workingFolder().toRealPath();
      return new Setting(
          services.dialect,
          services.jailed,
          services.arguments,
          services.pid(),
          FileNames.name(folder));
    }
  }

  Tree tree() {
    return Lists.of(
        resume,
        force,
        step,
        ports,
        Text.of(setting.dialect == Dialect.COMMON ? "common" : "l110"),
        Tree.of(setting.jailed),
        Lists.of(setting.words.stream().map(HostText::tree).toList()),
        Word.of(setting.pid),
        HostText.tree(setting.folder));
  }

  static SavedJob of(Tree tree) {
    List<Tree> items = Lists.items(tree);
    Setting setting =
        new Setting(
            HostText.string(items.get(4)).equals("common") ? Dialect.COMMON : Dialect.L110,
            !items.get(5).isNil(),
            HostText.strings(items.get(6)),
            Word.valueOf(items.get(7)),
            HostText.string(items.get(8)));
    return new SavedJob(items.get(0), items.get(1), items.get(2), items.get(3), setting);
  }
}
