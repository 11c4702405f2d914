package org.keelwind.report.review;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keelwind.core.engine.Run;
import org.keelwind.core.input.TextDecoding;
import org.keelwind.model.Project;
import org.keelwind.model.file.AtomicFiles;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;

/** A file of findings that a team has decided to live with, each with its reason. */
public record AcceptedFile(Path path, List<AcceptedEntry> entries) {
  /** The name under which a report looks for it beside the project. */
  public static final String USUAL_NAME = "accepted-findings.json";

  private static final long MAX_BYTES = 16 << 20;
  private static final Pattern LINE = Pattern.compile(" at line (\\d+)");
  private static final String SHAPE =
      "expected JSON such as {\"accepted\": [{\"rule\": ..., \"reason\": ...}]}";
  private static final List<String> VERDICTS = List.of("fail", "not-assessed", "warning");

  /** Refuses a file in which an entry has no reason. */
  public static AcceptedFile read(Path path) throws InputException {
    AcceptedFile file = parse(path);
    List<AcceptedEntry> bare = file.entries.stream().filter(one -> one.reason().isEmpty()).toList();
    if (!bare.isEmpty()) {
      AcceptedEntry first = bare.get(0);
      throw new InputException(
          path,
          first.line(),
          "the entry for "
              + first.rule()
              + " on '"
              + first.element()
              + "' has no reason; give one, or remove the entry"
              + (bare.size() > 1 ? " (" + bare.size() + " entries lack one)" : ""));
    }
    return file;
  }

  /** A file that is being drawn up: it may be absent, and its entries may lack their reasons. */
  public static AcceptedFile readDraft(Path path) throws InputException {
    return Files.exists(path) ? parse(path) : new AcceptedFile(path, List.of());
  }

  /** The file of the usual name beside a project, if there is one. */
  public static Optional<AcceptedFile> beside(Project project) throws InputException {
    Optional<Path> path =
        ProjectFiles.fileOf(project)
            .map(file -> file.resolveSibling(USUAL_NAME))
            .filter(Files::exists);
    return path.isPresent() ? Optional.of(read(path.get())) : Optional.empty();
  }

  /** Writes the file with an entry more for each finding, its reason left empty. */
  public void writeWith(List<Finding> findings) throws InputException {
    var all = new JsonArray();
    entries.forEach(entry -> all.add(entry.json()));
    findings.forEach(finding -> all.add(AcceptedEntry.draft(finding).json()));
    var root = new JsonObject();
    root.add("accepted", all);
    String text = new GsonBuilder().disableHtmlEscaping().setPrettyPrinting().create().toJson(root);
    AtomicFiles.write(path, (text + "\n").getBytes(StandardCharsets.UTF_8));
  }

  private static AcceptedFile parse(Path path) throws InputException {
    var reader = new JsonReader(new StringReader(text(path)));
    try {
      List<AcceptedEntry> entries = new ArrayList<>();
      reader.beginObject();
      if (!reader.nextName().equals("accepted")) {
        throw new InputException(path, line(reader), SHAPE);
      }
      reader.beginArray();
      while (reader.hasNext()) {
        entries.add(entry(path, reader));
      }
      reader.endArray();
      reader.endObject();
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new InputException(path, line(reader), SHAPE);
      }
      return new AcceptedFile(path, List.copyOf(entries));
    } catch (IOException | IllegalStateException e) {
      throw new InputException(
          path,
          line(reader),
          "cannot be read here, for a stray or missing comma, quote or bracket; " + SHAPE);
    }
  }

  private static String text(Path path) throws InputException {
    try (InputStream file = Files.newInputStream(path)) {
      byte[] bytes = file.readNBytes((int) MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new InputException(path, 0, "is larger than 16 MiB");
      }
      return TextDecoding.decode(bytes);
    } catch (IOException e) {
      throw new InputException(path, e);
    }
  }

  private static int line(JsonReader reader) {
    Matcher place = LINE.matcher(reader.toString());
    return place.find() ? Integer.parseInt(place.group(1)) : 0;
  }

  private static AcceptedEntry entry(Path path, JsonReader reader)
      throws IOException, InputException {
    reader.beginObject();
    var entry = new AcceptedEntry(line(reader), new JsonObject());
    while (reader.hasNext()) {
      String key = reader.nextName();
      JsonToken kind = reader.peek();
      if (entry.json().has(key)) {
        throw new InputException(path, line(reader), "\"" + key + "\" is given twice");
      } else if (AcceptedEntry.TEXTS.contains(key) && kind == JsonToken.STRING) {
        entry.json().addProperty(key, reader.nextString());
      } else if (AcceptedEntry.NUMBERS.contains(key) && kind == JsonToken.NUMBER) {
        entry.json().addProperty(key, reader.nextDouble());
      } else {
        throw new InputException(
            path,
            line(reader),
            "\""
                + key
                + "\" is not known, or has the wrong kind of value; expected text for "
                + String.join(", ", AcceptedEntry.TEXTS)
                + ", and a number for "
                + String.join(" or ", AcceptedEntry.NUMBERS));
      }
    }
    reader.endObject();
    Optional<String> objection = objection(entry);
    if (objection.isPresent()) {
      throw new InputException(path, entry.line(), "the entry " + objection.get());
    }
    return entry;
  }

  private static Optional<String> objection(AcceptedEntry entry) {
    long figures = AcceptedEntry.NUMBERS.stream().filter(entry.json()::has).count();
    if (entry.rule().isBlank() || entry.element().isBlank()) {
      return Optional.of("needs a \"rule\" and an \"element\"");
    } else if (entry.rule().equals(Run.FAULT.id())) {
      return Optional.of("names a fault of an analysis, which cannot be accepted");
    } else if (!VERDICTS.contains(entry.verdict())) {
      return Optional.of("needs a \"verdict\": " + String.join(", ", VERDICTS));
    } else if (figures > 1) {
      return Optional.of("has both a \"utilisation\" and a \"shortfall\"; keep one");
    } else if (figures == 0 && !entry.json().has("message")) {
      return Optional.of(
          "needs a \"utilisation\", a \"shortfall\" or the \"message\", to tell when the finding gets worse");
    }
    return Optional.empty();
  }
}
