package org.keelwind.core.engine;

import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Check;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.statics.NoEquilibriumException;

/** Confines a missing input or a solver's failure to the one check or value that needs it. */
public final class Assessment {
  private Assessment() {}

  /** The check that the function makes, or else the reason: a fail if it is the design's fault. */
  public static Check of(Rule rule, EObject element, Function<Check.Builder, Check> assess) {
    try {
      return assess.apply(rule.on(element));
    } catch (NotAssessedException | NoSolutionException e) {
      return isFaultOfDesign(e)
          ? rule.on(element).fail("The unit finds no rest: " + e.getMessage() + ".")
          : rule.on(element).notAssessed(reason(e));
    }
  }

  /** Whether the unit sinks, capsizes or drifts away, as opposed to a solver giving up. */
  public static boolean isFaultOfDesign(Exception refusal) {
    return refusal instanceof NoEquilibriumException lost
        && lost.reason() != NoEquilibriumException.Reason.NOT_FOUND;
  }

  /** Adds a part to a result, or else a note that says why it is left out. */
  public static void part(Result.Builder result, String name, Runnable add) {
    try {
      add.run();
    } catch (NotAssessedException | NoSolutionException e) {
      result.note(name + " left out. " + reason(e));
    }
  }

  /** A sentence for the user. */
  public static String reason(Exception refusal) {
    String message = String.valueOf(refusal.getMessage());
    return refusal instanceof NoSolutionException
        ? "No solution: " + message + (message.endsWith(".") ? "" : ".")
        : message;
  }
}
