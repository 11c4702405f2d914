import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenClass;
import org.eclipse.emf.codegen.ecore.genmodel.GenFeature;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Runs EMF's generator without OSGi: {@code GenerateModel BUNDLE/model/X.genmodel}. The model may
 * build on Keelwind's own, whose bundle must then lie beside it.
 */
public final class GenerateModel {
  private static final String NULLABLE = "@org.jspecify.annotations.Nullable ";

  private static final String WATCHED = "org.keelwind.model.internal.Watched";

  private static final String MODEL_BUNDLE = "org.keelwind.model";

  private GenerateModel() {}

  public static void main(String[] args) throws IOException {
    File file = new File(args[0]).getAbsoluteFile();
    File bundle = file.getParentFile().getParentFile();
    GenModel model = load(bundle, file);
    var generator = new Generator();
    generator.setInput(model);
    require(
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    for (GenClass type : model.getGenPackages().get(0).getGenClasses()) {
      markUnsetValuesNullable(bundle.toPath().resolve("src-gen"), type);
      if (WATCHED.equals(model.getRootExtendsClass()) && !type.isInterface()) {
        noteReads(bundle.toPath().resolve("src-gen"), type);
      }
    }
  }

  private static GenModel load(File bundle, File file) {
    for (File folder : List.of(bundle, new File(bundle.getParentFile(), MODEL_BUNDLE))) {
      EcorePlugin.getPlatformResourceMap().put(folder.getName(), URI.createFileURI(folder + "/"));
    }
    var resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eINSTANCE.getNsURI(), GenModelGeneratorAdapterFactory.DESCRIPTOR);
    URI uri = URI.createPlatformResourceURI(bundle.getName() + "/model/" + file.getName(), true);
    var model = (GenModel) resources.getResource(uri, true).getContents().get(0);
    model.getUsedGenPackages().forEach(used -> used.getGenModel().reconcile());
    model.reconcile(); // so that the .genmodel need not list classes and features
    model.setCanGenerate(true);
    require(model.diagnose());
    return model;
  }

  /** An unset value is null: with this mark, code that overlooks it does not compile. */
  private static void markUnsetValuesNullable(Path sources, GenClass type) throws IOException {
    Path file = sources.resolve(type.getQualifiedInterfaceName().replace('.', '/') + ".java");
    String code = Files.readString(file);
    for (GenFeature feature : type.getGenFeatures()) {
      if (!feature.isListType() && !feature.isEnumType()) {
        String name = feature.getAccessorName();
        code =
            code.replaceAll("(?m)^(\\s+)(\\w+ get" + name + "\\(\\);)", "$1" + NULLABLE + "$2")
                .replaceAll("(void set" + name + "\\()(\\w+ )", "$1" + NULLABLE + "$2");
      }
    }
    Files.writeString(file, code);
  }

  /** Makes each way of reading an attribute tell the object's watcher. */
  private static void noteReads(Path sources, GenClass type) throws IOException {
    Path file = sources.resolve(type.getQualifiedClassName().replace('.', '/') + ".java");
    String isSet = "boolean eIsSet(int featureID) {";
    String code = Files.readString(file).replace(isSet, isSet + " noteRead(featureID);");
    for (GenFeature feature : type.getImplementedGenFeatures()) {
      if (!feature.isReferenceType()) {
        String getter = " " + feature.getGetAccessor() + "() {";
        if (!code.contains(getter)) {
          throw new IllegalStateException(file + " lacks" + getter);
        }
        String id =
            type.getGenPackage().getQualifiedPackageInterfaceName()
                + "."
                + type.getFeatureID(feature);
        code = code.replace(getter, getter + " noteRead(" + id + ");");
      }
    }
    Files.writeString(file, code);
  }

  private static void require(Diagnostic outcome) {
    if (outcome.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(outcome.toString());
    }
  }
}
