package org.espalier.lisp.script;

import java.util.List;
import org.espalier.lisp.Dialect;

/** What {@code ScriptEngineManager} finds for L110. */
public final class LispEngineFactory extends EngineFactory {
  public LispEngineFactory() {}

  @Override
  public LispEngine getScriptEngine() {
    return new LispEngine(this, Dialect.L110);
  }

  @Override
  public String getEngineName() {
    return "Espalier";
  }

  @Override
  public String getLanguageVersion() {
    return "L110";
  }

  @Override
  public List<String> getNames() {
    return List.of("espalier", "Espalier", "lisp", "Lisp", "l110", "L110");
  }

  @Override
  public List<String> getExtensions() {
    return List.of("l");
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of("text/x-lisp");
  }

  /** A quoted name cannot hold a double quote, so each is written by its code. */
  @Override
  public String getOutputStatement(String text) {
    return "(progn (patom '\"" + text.replace("\"", "\") (patom 34) (patom '\"") + "\") nil)";
  }
}
