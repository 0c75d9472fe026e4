package org.espalier.vm.interact;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.espalier.vm.system.Janitor;

/**
 * What one command would leave if a signal killed us: its process group, and the native code that
 * Pty4j unpacks. Both are noted in a temporary folder, which a janitor clears.
 */
final class Leftovers {
  private static final String FOLDER_PROPERTY = "pty4j.tmpdir";

  private static final String CLEARING =
      """
      exec 2>/dev/null
      group=; read -r group <"$1/group"
      rm -rf -- "$1"
      [ -n "$group" ] && kill -s HUP -- "-$group" && sleep 1 && kill -s KILL -- "-$group"
      """;

  private final Path folder = Files.createTempDirectory("espalier").toAbsolutePath();
  private final Janitor janitor = Janitor.hire(CLEARING, folder);

  Leftovers() throws IOException {}

  /** Runs a script, which names its process group before it has a chance to ignore SIGHUP. */
  PtyProcess start(PtyProcessBuilder builder, String script) throws IOException {
    String file = folder.resolve("group").toString().replace("'", "'\\''");
    builder.setCommand(new String[] {"sh", "-c", "echo $$ >'" + file + "'; " + script});
    synchronized (Leftovers.class) {
      System.getProperties().putIfAbsent(FOLDER_PROPERTY, folder.toString());
      try {
        return builder.start();
      } catch (IOException | RuntimeException failure) {
        clear();
        throw failure;
      } finally {
        System.getProperties().remove(FOLDER_PROPERTY, folder.toString());
      }
    }
  }

  /** The group must have ended, since its number may now be given to another. */
  void clear() {
    try {
      Files.deleteIfExists(folder.resolve("group"));
      janitor.finish();
    } catch (IOException stuck) {
      janitor.dismiss();
    }
  }
}
