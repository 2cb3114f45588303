package org.alphorn.kernel.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Turns values into the bytes that a {@link Decoder} reads. */
public final class Encoder {
  private final IdentityHashMap<Object, Integer> shared = new IdentityHashMap<>();
  private ByteBuffer bytes = ByteBuffer.allocate(1 << 12);

  private Encoder() {}

  public static byte[] bytesOf(Consumer<Encoder> contents) {
    var encoder = new Encoder();
    contents.accept(encoder);
    return Arrays.copyOf(encoder.bytes.array(), encoder.bytes.position());
  }

  public void flag(boolean value) {
    integer(value ? 1 : 0);
  }

  public void integer(int value) {
    room(Integer.BYTES).putInt(value);
  }

  public void integers(int[] values) {
    integer(values.length);
    Arrays.stream(values).forEach(this::integer);
  }

  public void count(long value) {
    room(Long.BYTES).putLong(value);
  }

  public void number(double value) {
    room(Double.BYTES).putDouble(value);
  }

  public void numbers(double[] values) {
    integer(values.length);
    for (double value : values) {
      number(value);
    }
  }

  public void table(double[][] rows) {
    list(List.of(rows), this::numbers);
  }

  public void text(String value) {
    byte[] letters = value.getBytes(UTF_8);
    integer(letters.length);
    room(letters.length).put(letters);
  }

  public <T> void list(Collection<T> items, Consumer<T> each) {
    integer(items.size());
    items.forEach(each);
  }

  /** A list of names, each with its value, in the order of the names. */
  public <T> void map(Map<String, T> values, Consumer<T> each) {
    list(
        new TreeMap<>(values).entrySet(),
        entry -> {
          text(entry.getKey());
          each.accept(entry.getValue());
        });
  }

  /** An object that many refer to: its number, and on first sight the object itself. */
  public <T> void shared(T object, BiConsumer<T, Encoder> writer) {
    Integer number = shared.putIfAbsent(object, shared.size());
    integer(shared.getOrDefault(object, 0));
    if (number == null) {
      writer.accept(object, this);
    }
  }

  private ByteBuffer room(int more) {
    if (bytes.remaining() < more) {
      bytes = ByteBuffer.allocate(2 * bytes.capacity() + more).put(bytes.flip());
    }
    return bytes;
  }
}
