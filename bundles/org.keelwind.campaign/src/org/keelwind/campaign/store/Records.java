package org.keelwind.campaign.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Trees of records as bytes, exact to the bit. It follows the records' declarations, so a new
 * component cannot be left out, and reads no types but those that they declare.
 */
public final class Records {
  private static final ClassValue<RecordComponent[]> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return type.getRecordComponents();
        }
      };

  private Records() {}

  /** Of a public record. */
  public static byte[] toBytes(Record value) {
    var bytes = new ByteArrayOutputStream(512);
    try {
      write(new DataOutputStream(bytes), value);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return bytes.toByteArray();
  }

  private static void write(DataOutputStream out, @Nullable Object value)
      throws IOException, ReflectiveOperationException {
    out.writeBoolean(value != null);
    if (value instanceof Double number) {
      out.writeDouble(number);
    } else if (value instanceof Long || value instanceof Integer) {
      out.writeLong(((Number) value).longValue());
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (value instanceof String text) {
      out.writeUTF(text);
    } else if (value instanceof Enum<?> constant) {
      out.writeUTF(constant.name());
    } else if (value instanceof List<?> list) {
      out.writeInt(list.size());
      for (Object item : list) {
        write(out, item);
      }
    } else if (value instanceof Record) {
      out.writeUTF(value.getClass().getSimpleName());
      for (RecordComponent component : COMPONENTS.get(value.getClass())) {
        write(out, component.getAccessor().invoke(value));
      }
    } else if (value != null) {
      throw new IllegalArgumentException(value.getClass() + " is no plain value");
    }
  }

  /**
   * The reverse of {@link #toBytes}.
   *
   * @throws IOException if the bytes are no such record
   */
  public static <T extends Record> T fromBytes(byte[] bytes, Class<T> type) throws IOException {
    try {
      Object value = read(new DataInputStream(new ByteArrayInputStream(bytes)), type);
      if (value != null) {
        return type.cast(value);
      }
      throw new IOException("it is empty");
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw new IOException("it is not of this version of Keelwind", e);
    }
  }

  private static @Nullable Object read(DataInputStream in, Type type)
      throws IOException, ReflectiveOperationException {
    if (!in.readBoolean()) {
      return null;
    }
    if (type instanceof ParameterizedType list) {
      List<@Nullable Object> items = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        items.add(read(in, list.getActualTypeArguments()[0]));
      }
      return items;
    }
    return switch (type.getTypeName()) {
      case "double" -> in.readDouble();
      case "long" -> in.readLong();
      case "int" -> (int) in.readLong();
      case "boolean" -> in.readBoolean();
      case "java.lang.String" -> in.readUTF();
      default -> readNamed(in, (Class<?>) type);
    };
  }

  private static Object readNamed(DataInputStream in, Class<?> declared)
      throws IOException, ReflectiveOperationException {
    String name = in.readUTF();
    if (declared.isEnum()) {
      return declared.getMethod("valueOf", String.class).invoke(null, name);
    }
    Class<?> type =
        Stream.of(
                declared.isSealed() ? declared.getPermittedSubclasses() : new Class<?>[] {declared})
            .filter(one -> one.isRecord() && one.getSimpleName().equals(name))
            .findFirst()
            .orElseThrow(() -> new ClassNotFoundException(name));
    RecordComponent[] components = COMPONENTS.get(type);
    @Nullable Object[] values = new Object[components.length];
    Class<?>[] types = new Class<?>[components.length];
    for (int i = 0; i < components.length; i++) {
      values[i] = read(in, components[i].getGenericType());
      types[i] = components[i].getType();
    }
    return type.getConstructor(types).newInstance(values);
  }
}
