package org.keelwind.launcher;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * A command line, parted into what the launcher needs before the framework starts and the rest.
 *
 * @param plugIns the values of {@code --plugins}; an empty one where the value is missing
 */
record LaunchOptions(List<String> plugIns, List<String> command) {
  private static final String OPTION = "--plugins";

  static LaunchOptions parse(String... arguments) {
    List<String> plugIns = new ArrayList<>();
    List<String> command = new ArrayList<>();
    for (Iterator<String> rest = List.of(arguments).iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (word.equals(OPTION)) {
        plugIns.add(rest.hasNext() ? rest.next() : "");
      } else if (word.startsWith(OPTION + "=")) {
        plugIns.add(word.substring(OPTION.length() + 1));
      } else {
        command.add(word);
        if (word.equals("--")) {
          rest.forEachRemaining(command::add);
        }
      }
    }
    return new LaunchOptions(plugIns, command);
  }

  boolean managesPlugIns() {
    return command.indexOf("plugin") == 0;
  }
}
