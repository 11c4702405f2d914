package org.keelwind.launcher;

/**
 * What became of a plug-in.
 *
 * @param note its title, or why it is not loaded
 */
public record PlugInStatus(PlugInFile file, State state, String note) {
  /** Only a broken one is a fault. */
  public enum State {
    READY,
    /** It needs the workbench, and has nothing for the command line. */
    WORKBENCH,
    /** Another of its id is loaded, or it is for another operating system. */
    UNUSED,
    BROKEN
  }

  /** One sentence with id, file and note. */
  public String account() {
    return "%s (%s): %s".formatted(file.id(), file.path(), note);
  }
}
