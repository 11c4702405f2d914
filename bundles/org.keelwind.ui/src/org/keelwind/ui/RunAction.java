package org.keelwind.ui;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.jspecify.annotations.Nullable;

/** A menu item or button that runs some code. */
public final class RunAction extends Action {
  private final Runnable body;

  /** The key names its text in {@link Messages}. */
  public RunAction(String key, Runnable body) {
    this(Messages.get(key), null, body);
  }

  public RunAction(String text, @Nullable ImageDescriptor icon, Runnable body) {
    super(text, icon);
    this.body = body;
  }

  @Override
  public void run() {
    body.run();
  }
}
