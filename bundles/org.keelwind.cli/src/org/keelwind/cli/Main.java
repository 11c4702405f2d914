package org.keelwind.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.keelwind.core.engine.PlugIns;

/** What the launcher calls: arguments in, exit status out. */
public final class Main implements ToIntFunction<String[]> {
  @Override
  public int applyAsInt(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    System.setOut(System.err); // what a plug-in prints must not get into the results
    var terminal = new Terminal(writer(FileDescriptor.out), writer(FileDescriptor.err));
    return new Keelwind(PlugIns.installed(), terminal).execute(arguments);
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }
}
