package org.keelwind.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToIntFunction;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.model.KeelwindPackage;

/** What the launcher calls: arguments in, exit status out. */
public final class Main implements ToIntFunction<String[]> {
  @Override
  public int applyAsInt(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    System.setOut(System.err); // what a plug-in prints must not get into the results
    var model =
        CompletableFuture.runAsync(
            () -> KeelwindPackage.eINSTANCE.getNsURI(), task -> new Thread(task).start());
    var terminal = new Terminal(writer(FileDescriptor.out), writer(FileDescriptor.err));
    var keelwind = new Keelwind(PlugIns.installed(), terminal);
    model.join(); // EMF's classes can deadlock if two threads initialise them
    return keelwind.execute(arguments);
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }
}
