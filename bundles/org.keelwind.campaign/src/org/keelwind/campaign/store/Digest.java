package org.keelwind.campaign.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256 of a row of values, each framed so that no two rows run together. */
final class Digest {
  private final MessageDigest sum;

  Digest() {
    try {
      sum = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  static String of(InputStream content) throws IOException {
    var digest = new Digest();
    content.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest.sum));
    return digest.hex();
  }

  Digest add(long number) {
    sum.update(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
    return this;
  }

  Digest add(double number) {
    return add(Double.doubleToLongBits(number));
  }

  Digest add(String text) {
    return add(text.getBytes(StandardCharsets.UTF_8));
  }

  Digest add(byte[] bytes) {
    add(bytes.length);
    sum.update(bytes);
    return this;
  }

  String hex() {
    return HexFormat.of().formatHex(sum.digest());
  }
}
