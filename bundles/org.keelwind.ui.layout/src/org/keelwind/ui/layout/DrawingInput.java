package org.keelwind.ui.layout;

import org.eclipse.core.resources.IFile;
import org.eclipse.ui.part.FileEditorInput;
import org.jspecify.annotations.Nullable;
import org.keelwind.ui.layout.sheet.Words;

/**
 * A file as the input of the drawings. It equals no plain input, so the form editor opens beside
 * them.
 */
final class DrawingInput extends FileEditorInput {
  DrawingInput(IFile file) {
    super(file);
  }

  @Override
  public String getName() {
    return Words.get("editor.title", getFile().getName());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DrawingInput && super.equals(other);
  }

  @Override
  public int hashCode() {
    return getFile().hashCode();
  }
}
