package org.espalier.lisp.host.saving;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.espalier.lisp.host.Services;
import org.espalier.lisp.host.Session;
import org.espalier.lisp.host.Steps;
import org.espalier.lisp.host.ports.FilePorts;
import org.espalier.lisp.host.ports.RecordInput;
import org.espalier.lisp.host.ports.TerminalPort;
import org.espalier.vm.eval.Run;
import org.espalier.vm.system.FileNames;

/** Takes a saved job from its file, and runs it in a session like the one that it was saved in. */
public final class Resumption {
  private Resumption() {}

  /**
   * Gives the exit status. A job that was in the jail stays there.
   *
   * @param inputs opens the inputs of {@code each}
   */
  public static int run(
      String name,
      boolean jail,
      TerminalPort terminal,
      RecordInput.Opener inputs,
      Saving saving,
      Saving.Commands commands)
      throws IOException {
    SavedJob job = SavedJob.of(JobFile.read(FileNames.path(name), name));
    SavedJob.Setting setting = job.setting();
    FilePorts files = new FilePorts();
    files.records = inputs;
    Path folder = FileNames.path(setting.folder());
    if (Files.isDirectory(folder) && !Files.isSameFile(folder, FileNames.workingFolder())) {
      files.folder = folder;
    }
    Services services =
        new Services(setting.dialect(), terminal, files, jail || setting.jailed(), setting.words());
    services.firstPid = setting.pid();
    Steps steps =
        new Steps(
            setting.dialect(),
            job.resume(),
            job.force(),
            terminal.alerts(),
            () -> new Run().onLargeStack());
    Session session = new Session(services, steps);
    JobKeeper.over(session, saving).takeOver(job, commands);
    return session.resume(job.step());
  }
}
