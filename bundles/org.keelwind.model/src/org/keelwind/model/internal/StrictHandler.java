package org.keelwind.model.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xml.type.AnyType;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.Element;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/** EMF's XMI reader, made to stop with line and reason wherever it would drop or guess. */
final class StrictHandler extends SAXXMIHandler {
  static final int MAX_DEPTH = 64;

  private final SourceText source;
  private final SourceNotes notes;
  private final List<String> comments = new ArrayList<>();
  private final Map<String, EObject> byId = new HashMap<>();
  private int depth;
  private int tagStart;

  StrictHandler(FowtResource resource, XMLHelper helper, Map<?, ?> options, SourceText source) {
    super(resource, helper, options);
    this.source = source;
    this.notes = resource.notes();
  }

  @Override
  public void startDTD(String name, String publicId, String systemId) {
    throw new FormatError(getLineNumber(), "a DOCTYPE is not allowed in a Keelwind file");
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    tagStart = source.tagStart(getLineNumber(), getColumnNumber());
    if (++depth > MAX_DEPTH) {
      throw atTag("elements are nested more than " + MAX_DEPTH + " deep");
    }
    if (depth == 1) {
      requireProject(name, attributes);
    }
    EObject parent = objects.peekEObject();
    super.startElement(uri, localName, name, attributes);
    EObject object = objects.peekEObject();
    if (object != null && object != parent) {
      notes.setLine(object, source.lineAt(tagStart));
      if (!(parent instanceof AnyType)) {
        attachComments(object);
      }
      requireNewId(object);
    }
  }

  private void requireProject(String name, Attributes attributes) {
    int colon = name.indexOf(':');
    String declaration = colon < 0 ? "xmlns" : "xmlns:" + name.substring(0, colon);
    String namespace = String.valueOf(attributes.getValue(declaration));
    FormatVersion.objection(namespace)
        .ifPresent(
            reason -> {
              throw atAttribute(declaration, reason);
            });
    if (!namespace.equals(KeelwindPackage.eNS_URI)
        || !name.substring(colon + 1).equals("Project")) {
      throw atTag(
          "the file begins with <%s>; expected a Project in the namespace %s"
              .formatted(name, KeelwindPackage.eNS_URI));
    }
  }

  /** Generic XML may stand only where the model takes any object, and not in its own namespace. */
  @Override
  protected EObject validateCreateObjectFromFactory(
      EFactory factory, String type, @Nullable EObject created, EStructuralFeature feature) {
    if (objects.peekEObject() instanceof AnyType) {
      return super.validateCreateObjectFromFactory(factory, type, created, feature);
    }
    if (created != null && !(created instanceof AnyType)) {
      return created;
    }
    if (factory == null
        || !extendedMetaData.demandedPackages().contains(factory.getEPackage())
        || feature.getEType() != EcorePackage.Literals.EOBJECT) {
      throw atTag(
          "'%s' needs an xsi:type that names its kind; '%s' does not"
              .formatted(feature.getName(), type));
    }
    if (created != null) {
      return created;
    }
    EObject generic =
        factory.create(
            (EClass) extendedMetaData.demandType(factory.getEPackage().getNsURI(), type));
    handleObjectAttribs(generic);
    return generic;
  }

  private void requireNewId(EObject object) {
    if (object instanceof Element element && element.getId() != null) {
      EObject earlier = byId.putIfAbsent(element.getId(), element);
      if (earlier != null) {
        throw atAttribute(
            "id",
            "the id '%s' is already used on line %d"
                .formatted(element.getId(), notes.line(earlier)));
      }
    }
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    EObject object = objects.peekEObject();
    if (object != null) {
      attachComments(object);
    }
    depth--;
    super.endElement(uri, localName, name);
  }

  private void attachComments(EObject object) {
    notes.addComments(object, comments);
    comments.clear();
  }

  @Override
  public void comment(char[] characters, int start, int length) {
    if (objects.peekEObject() instanceof AnyType) {
      super.comment(characters, start, length);
    } else {
      comments.add(new String(characters, start, length));
    }
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    String found = new String(characters, start, length).strip();
    if (text == null && mixedTargets.peek() == null && !found.isEmpty()) {
      throw new FormatError(getLineNumber(), "text stands outside any attribute");
    }
    super.characters(characters, start, length);
  }

  @Override
  public void endDocument() {
    attachComments(xmlResource.getContents().get(0));
    super.endDocument();
  }

  @Override
  protected void handleUnknownFeature(
      String prefix, String name, boolean isElement, EObject owner, String value) {
    if (!(owner instanceof AnyType)) {
      String written = prefix == null || prefix.isEmpty() ? name : prefix + ":" + name;
      String reason = Expectations.unknownName(owner.eClass(), written);
      throw isElement ? atTag(reason) : atAttribute(written, reason);
    }
    super.handleUnknownFeature(prefix, name, isElement, owner, value);
  }

  @Override
  protected void setFeatureValue(
      EObject object, EStructuralFeature feature, @Nullable Object value, int position) {
    if (!(object instanceof AnyType)) {
      requireRoomFor(object, feature, value);
    }
    try {
      helper.setValue(object, feature, value, position);
    } catch (RuntimeException e) {
      throw feature instanceof EAttribute attribute
          ? atAttribute(feature.getName(), Expectations.badValue(attribute, "" + value, e))
          : atTag("'%s' cannot hold this element".formatted(feature.getName()));
    }
  }

  private void requireRoomFor(EObject object, EStructuralFeature feature, @Nullable Object value) {
    if (!feature.isMany() && object.eIsSet(feature)) {
      throw atTag("'%s' is given twice; expected one".formatted(feature.getName()));
    }
    if (value instanceof EObject child && !feature.getEType().isInstance(child)) {
      throw atTag(
          child instanceof AnyType
              ? "'%s' needs an xsi:type that names its kind".formatted(feature.getName())
              : "'%s' cannot hold a %s"
                  .formatted(feature.getName(), Elements.words(child.eClass())));
    }
  }

  @Override
  protected void setAttribValue(EObject object, String name, String value) {
    if (!(object instanceof AnyType)
        && object.eClass().getEStructuralFeature(name) instanceof EReference reference) {
      setLinks(object, reference, value);
    } else {
      super.setAttribValue(object, name, value);
    }
  }

  /** Every link becomes a proxy, so that one place resolves and reports them, in any file. */
  private void setLinks(EObject object, EReference reference, String ids) {
    if (reference.isContainment()) {
      throw atAttribute(
          reference.getName(),
          "'%s' must be an element, not an attribute".formatted(reference.getName()));
    }
    for (String target :
        reference.isMany() ? ids.strip().split("\\s+") : new String[] {ids.strip()}) {
      var proxy = (InternalEObject) EcoreUtil.create(Links.concreteType(reference));
      try {
        proxy.eSetProxyURI(Links.target(resourceURI, target));
      } catch (IllegalArgumentException e) {
        throw atAttribute(reference.getName(), reference.getName() + " " + e.getMessage());
      }
      notes.setLine(proxy, source.attributeLine(tagStart, reference.getName()));
      setFeatureValue(object, reference, proxy, -1);
    }
  }

  /** EMF would try to load an unknown namespace as an address; it is only ever a name here. */
  @Override
  protected @Nullable EPackage getPackageForURI(@Nullable String namespace) {
    if (namespace == null) {
      return null;
    }
    EPackage installed = extendedMetaData.getPackage(namespace);
    if (installed != null) {
      return installed;
    }
    EPackage generic = extendedMetaData.demandPackage(namespace);
    generic.setNsPrefix(helper.getPrefix(namespace));
    return generic;
  }

  @Override
  public void error(XMIException e) {
    throw atTag(
        e instanceof ClassNotFoundException missing
            ? "'%s' is no kind of element that can stand here; check xsi:type"
                .formatted(missing.getName())
            : String.valueOf(e.getMessage()).replaceAll(" \\([^()]*, -?\\d+, -?\\d+\\)$", ""));
  }

  private FormatError atTag(String reason) {
    return new FormatError(source.lineAt(tagStart), reason);
  }

  private FormatError atAttribute(String attribute, String reason) {
    return new FormatError(source.attributeLine(tagStart, attribute), reason);
  }
}
