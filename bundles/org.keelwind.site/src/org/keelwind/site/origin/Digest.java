package org.keelwind.site.origin;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Inputs;
import org.keelwind.core.input.DataParts;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.MetoceanRecord;
import org.keelwind.model.Site;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.site.records.Sites;

/** SHA-256 of all that an analysis derives its values from, so that a check need not fit again. */
public final class Digest {
  private final MessageDigest hash;

  private Digest() {
    try {
      hash = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }

  /** Of the metocean analysis, with the records' settings as they were used. */
  public static String ofMetocean(Site site, List<MetoceanRecord> records) throws InputException {
    var digest = new Digest();
    digest.add(site, Literals.SITE__WATER_DEPTH, Literals.SITE__GRAVITY, Literals.SITE__SWELL);
    digest.add(site, Literals.SITE__SHEAR_EXPONENT, Literals.SITE__EXTREME_SHEAR_EXPONENT);
    for (MetoceanRecord record : records) {
      digest.add(
          record,
          Literals.METOCEAN_RECORD__WIND_HEIGHT,
          Literals.METOCEAN_RECORD__WIND_AVERAGING,
          Literals.METOCEAN_RECORD__WAVE_DIRECTIONS);
      digest.add(
          record,
          Literals.DATA_FILE__ENCODING,
          Literals.DATA_FILE__DATE_ORDER,
          Literals.DATA_FILE__DECIMAL_MARK);
      record
          .getColumns()
          .forEach(
              c -> digest.add(c, Literals.COLUMN_CHOICE__FIELD, Literals.COLUMN_CHOICE__COLUMN));
      digest.add(
          ProjectFiles.resolve(
              site, Inputs.required(record, Literals.DATA_FILE__PATH, String.class)));
    }
    return digest.text();
  }

  /** Of the cyclone analysis. */
  public static String ofCyclones(Site site) throws InputException {
    var digest = new Digest();
    digest.add(
        site,
        Literals.SITE__LATITUDE,
        Literals.SITE__LONGITUDE,
        Literals.SITE__EXTREME_SHEAR_EXPONENT);
    digest.add(Sites.file(site, Literals.SITE__BEST_TRACKS));
    return digest.text();
  }

  private void add(EObject owner, EAttribute... settings) {
    for (EAttribute setting : settings) {
      hash.update(
          (setting.getName() + "=" + owner.eGet(setting) + "\n").getBytes(StandardCharsets.UTF_8));
    }
  }

  private void add(Path fileOrFolder) throws InputException {
    for (Path file : DataParts.files(fileOrFolder)) {
      try {
        addContent(file);
      } catch (IOException e) {
        throw new InputException(file, e);
      }
    }
  }

  /** Without carriage returns, which a checkout on Windows adds. */
  private void addContent(Path file) throws IOException {
    byte[] buffer = new byte[1 << 16];
    try (InputStream input = Files.newInputStream(file)) {
      for (int read = input.read(buffer); read >= 0; read = input.read(buffer)) {
        int kept = 0;
        for (int i = 0; i < read; i++) {
          if (buffer[i] != '\r') {
            buffer[kept++] = buffer[i];
          }
        }
        hash.update(buffer, 0, kept);
      }
    }
  }

  private String text() {
    return HexFormat.of().formatHex(hash.digest());
  }
}
