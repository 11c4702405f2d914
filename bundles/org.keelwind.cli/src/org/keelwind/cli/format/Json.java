package org.keelwind.cli.format;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.OptionalDouble;

/** Builds JSON in the order written. A number that is absent or not finite becomes null. */
final class Json {
  private Json() {}

  /** From keys and values in turn. */
  static JsonObject object(Object... keysAndValues) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.add((String) keysAndValues[i], of(keysAndValues[i + 1]));
    }
    return object;
  }

  static JsonElement of(Object value) {
    if (value instanceof JsonElement element) {
      return element;
    } else if (value instanceof OptionalDouble number) {
      return of(number.orElse(Double.NaN));
    } else if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? number(number) : JsonNull.INSTANCE;
    } else if (value instanceof Boolean truth) {
      return new JsonPrimitive(truth);
    } else if (value instanceof double[] numbers) {
      return of(Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof Iterable<?> items) {
      JsonArray array = new JsonArray();
      items.forEach(item -> array.add(of(item)));
      return array;
    }
    return new JsonPrimitive((String) value);
  }

  /** Counts read as whole numbers. */
  private static JsonPrimitive number(Number number) {
    return number.doubleValue() == number.intValue()
        ? new JsonPrimitive(number.intValue())
        : new JsonPrimitive(number);
  }

  static String text(JsonElement root) {
    return new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .setPrettyPrinting()
            .create()
            .toJson(root)
        + "\n";
  }
}
