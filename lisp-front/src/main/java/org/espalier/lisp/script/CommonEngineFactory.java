package org.espalier.lisp.script;

import java.util.List;
import org.espalier.lisp.Dialect;

/** What {@code ScriptEngineManager} finds for the common dialect. */
public final class CommonEngineFactory extends EngineFactory {
  public CommonEngineFactory() {}

  @Override
  public LispEngine getScriptEngine() {
    return new LispEngine(this, Dialect.COMMON);
  }

  @Override
  public String getEngineName() {
    return "Espalier Common";
  }

  @Override
  public String getLanguageVersion() {
    return "Common";
  }

  @Override
  public List<String> getNames() {
    return List.of("espalier-common", "common-lisp");
  }

  @Override
  public List<String> getExtensions() {
    return List.of("lisp");
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of("text/x-common-lisp");
  }

  @Override
  public String getOutputStatement(String text) {
    return "(progn (write-string \""
        + text.replace("\\", "\\\\").replace("\"", "\\\"")
        + "\") nil)";
  }
}
