package org.keelwind.core.series;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.coupling.Channel;

/** Finds a channel by its name, in any case and with or without a unit after it. */
public final class ChannelNames {
  private static final String UNITS =
      "[kM]?N(?:[-_*·. ]?m)?|[kMG]?Pa|[kM]?W|[ck]?m|mm|m[/_]s(?:\\^?2)?|deg(?:[/_]s)?|rad|rpm";
  private static final Pattern BRACKETS = Pattern.compile("(.+?)[\\s_]*[(\\[]([^()\\[\\]]*)[)\\]]");
  private static final Pattern SUFFIX = Pattern.compile("(?i)(.+?)[\\s_,]+(?:in )?(" + UNITS + ")");
  private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\d]");
  private static final int MAX_LISTED = 40;

  private ChannelNames() {}

  /** Whether the name stands for one or more of the channels. */
  public static boolean has(List<Channel> channels, String name) {
    return !matching(channels, name).isEmpty();
  }

  /** Takes a heading such as {@code FairTen1 [kN]} or {@code FairTen1_kN} apart. */
  static Channel split(String heading) {
    String text = Normalizer.normalize(heading, Normalizer.Form.NFKC).strip();
    for (Pattern form : List.of(BRACKETS, SUFFIX)) {
      Matcher parts = form.matcher(text);
      if (parts.matches()) {
        return new Channel(parts.group(1), parts.group(2).strip());
      }
    }
    return new Channel(text, "");
  }

  static String key(String name) {
    return NOISE.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** The place of each name among the channels. OpenFAST may repeat a channel, unchanged. */
  static int[] find(Path file, List<Channel> channels, List<String> names, boolean mayRepeat)
      throws InputException {
    int[] places = new int[names.size()];
    for (int i = 0; i < places.length; i++) {
      List<Integer> found = matching(channels, names.get(i));
      List<Channel> fitting = found.stream().map(channels::get).toList();
      if (found.isEmpty()) {
        throw new InputException(
            file, 0, "there is no channel '" + names.get(i) + "'; there are: " + listed(channels));
      }
      if ((mayRepeat ? fitting.stream().distinct().count() : found.size()) > 1) {
        throw new InputException(
            file, 0, "several channels could be '" + names.get(i) + "': " + listed(fitting));
      }
      places[i] = found.get(0);
    }
    return places;
  }

  /** The names, for a message. */
  public static String listed(List<Channel> channels) {
    return channels.stream()
        .limit(MAX_LISTED)
        .map(one -> one.unit().isEmpty() ? one.name() : one.name() + " [" + one.unit() + "]")
        .collect(Collectors.joining(", ", "", channels.size() > MAX_LISTED ? ", …" : ""));
  }

  /** The closest reading wins. A minus before a name turns the channel's sign in OpenFAST. */
  private static List<Integer> matching(List<Channel> channels, String name) {
    Channel wanted = split(name);
    List<Predicate<Channel>> readings =
        List.of(
            wanted::equals,
            one -> one.name().equals(wanted.name()),
            one -> one.name().equalsIgnoreCase(wanted.name()),
            one ->
                key(one.name()).equals(key(wanted.name()))
                    && one.name().startsWith("-") == wanted.name().startsWith("-"));
    return readings.stream()
        .map(
            fits ->
                IntStream.range(0, channels.size())
                    .filter(i -> fits.test(channels.get(i)))
                    .boxed()
                    .toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
