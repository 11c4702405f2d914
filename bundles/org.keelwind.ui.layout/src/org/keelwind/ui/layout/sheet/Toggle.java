package org.keelwind.ui.layout.sheet;

import org.eclipse.jface.action.Action;

/** A button that stays down. */
public final class Toggle extends Action {
  public Toggle(String key, Runnable changed) {
    super(Words.get("toggle." + key), AS_CHECK_BOX);
    setId(key);
    setToolTipText(Words.get("toggle." + key + ".help"));
    addPropertyChangeListener(event -> changed.run());
  }
}
