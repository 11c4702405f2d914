package org.keelwind.model.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.eclipse.emf.ecore.util.BasicExtendedMetaData;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.KeelwindPackage;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** One {@code .fowt} file: XMI with one attribute a line and relative links. */
public final class FowtResource extends XMIResourceImpl {
  public static final int MAX_BYTES = 64 << 20;

  private final SourceNotes notes = new SourceNotes();

  public FowtResource(URI uri) {
    super(uri);
    setEncoding("UTF-8");
    EPackage.Registry packages = new EPackageRegistryImpl(EPackage.Registry.INSTANCE);
    packages.put(KeelwindPackage.eNS_URI, KeelwindPackage.eINSTANCE);
    var metaData = new BasicExtendedMetaData(packages);
    // These two make EMF keep, as generic XML, the content of plug-ins that are not installed.
    getDefaultLoadOptions().put(OPTION_EXTENDED_META_DATA, metaData);
    getDefaultLoadOptions().put(OPTION_RECORD_UNKNOWN_FEATURE, true);
    getDefaultSaveOptions().put(OPTION_EXTENDED_META_DATA, metaData);
    getDefaultSaveOptions().put(OPTION_LINE_WIDTH, 1);
    getDefaultSaveOptions().put(OPTION_LINE_DELIMITER, "\n");
    getDefaultSaveOptions().put(OPTION_USE_ENCODED_ATTRIBUTE_STYLE, true);
  }

  public SourceNotes notes() {
    return notes;
  }

  @Override
  public void doLoad(InputStream input, @Nullable Map<?, ?> options) throws IOException {
    byte[] bytes = input.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new FormatError(
          0, "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
    }
    SourceText source = SourceText.decode(bytes);
    if (source.text().isBlank()) {
      throw new FormatError(1, "the file is empty");
    }
    Map<Object, Object> all = new HashMap<>(getDefaultLoadOptions());
    var handler = new StrictHandler(this, createXMLHelper(), all, source);
    try {
      SAXParser parser = parser();
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
      parser.parse(new InputSource(new StringReader(source.text())), handler);
    } catch (SAXParseException e) {
      boolean atEnd = e.getLineNumber() >= source.lineAt(source.text().stripTrailing().length());
      throw new FormatError(
          Math.max(1, e.getLineNumber()),
          (atEnd ? "the file is cut short or is not XML: " : "the XML is not well formed: ")
              + e.getMessage());
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(e);
    }
    setEncoding("UTF-8");
  }

  private static SAXParser parser() throws ParserConfigurationException, SAXException {
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
    factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    return factory.newSAXParser();
  }

  @Override
  protected XMLSave createXMLSave(@Nullable Map<?, ?> options) {
    return new ReadableSave(createXMLHelper(), notes);
  }

  /** The file as it would be saved. */
  public byte[] toBytes() throws IOException {
    var bytes = new ByteArrayOutputStream();
    doSave(bytes, getDefaultSaveOptions());
    return bytes.toByteArray();
  }
}
