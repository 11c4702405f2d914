package org.keelwind.core.input;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;

/** Ranks legacy encodings. A class of its own, so that ICU loads only for text that needs it. */
final class CodePages {
  private static final List<String> USUAL =
      List.of("windows-1252", "Big5", "GB18030", "Shift_JIS", "EUC-KR", "windows-1251");

  private CodePages() {}

  /** The usual code pages, likeliest first. */
  static List<Charset> ranked(byte[] bytes) {
    Stream<String> detected =
        Stream.of(new CharsetDetector().setText(bytes).detectAll())
            .map(CharsetMatch::getName)
            .map(name -> name.equals("ISO-8859-1") ? USUAL.get(0) : name)
            .filter(USUAL::contains);
    return Stream.concat(detected, USUAL.stream())
        .distinct()
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .toList();
  }
}
