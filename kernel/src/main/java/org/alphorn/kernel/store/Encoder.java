package org.alphorn.kernel.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Turns values into the bytes that a {@link Decoder} reads. */
public final class Encoder {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final IdentityHashMap<Object, Integer> shared = new IdentityHashMap<>();

  Encoder() {}

  public void integer(int value) {
    bytes.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
  }

  public void count(long value) {
    bytes.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
  }

  public void number(double value) {
    bytes.writeBytes(ByteBuffer.allocate(Double.BYTES).putDouble(value).array());
  }

  public void numbers(double[] values) {
    integer(values.length);
    Arrays.stream(values).forEach(this::number);
  }

  public void text(String value) {
    byte[] letters = value.getBytes(UTF_8);
    integer(letters.length);
    bytes.writeBytes(letters);
  }

  public <T> void list(Collection<T> items, Consumer<T> each) {
    integer(items.size());
    items.forEach(each);
  }

  /** An object that many refer to: its number, and on first sight the object itself. */
  public <T> void shared(T object, BiConsumer<T, Encoder> writer) {
    Integer number = shared.putIfAbsent(object, shared.size());
    integer(shared.getOrDefault(object, 0));
    if (number == null) {
      writer.accept(object, this);
    }
  }

  byte[] bytes() {
    return bytes.toByteArray();
  }
}
