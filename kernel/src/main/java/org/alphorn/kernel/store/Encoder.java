package org.alphorn.kernel.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Turns values into the bytes that a {@link Decoder} reads. */
final class Encoder {
  private final IdentityHashMap<Object, Integer> numberOfShared = new IdentityHashMap<>();
  private ByteBuffer bytes = ByteBuffer.allocate(1 << 12);

  private Encoder() {}

  static byte[] bytesOf(Consumer<Encoder> contents) {
    var encoder = new Encoder();
    contents.accept(encoder);
    return Arrays.copyOf(encoder.bytes.array(), encoder.bytes.position());
  }

  void writeFlag(boolean value) {
    writeInt(value ? 1 : 0);
  }

  void writeInt(int value) {
    room(Integer.BYTES).putInt(value);
  }

  void writeLong(long value) {
    room(Long.BYTES).putLong(value);
  }

  void writeDouble(double value) {
    room(Double.BYTES).putDouble(value);
  }

  void writeDoubles(double[] values) {
    writeInt(values.length);
    for (double value : values) {
      writeDouble(value);
    }
  }

  void writeTable(double[][] rows) {
    writeList(List.of(rows), this::writeDoubles);
  }

  void writeText(String value) {
    byte[] letters = value.getBytes(UTF_8);
    writeInt(letters.length);
    room(letters.length).put(letters);
  }

  <T> void writeList(Collection<T> items, Consumer<T> each) {
    writeInt(items.size());
    items.forEach(each);
  }

  /** Writes a list of names, each with its value, in the order of the names. */
  <T> void writeMap(Map<String, T> values, Consumer<T> each) {
    writeList(
        new TreeMap<>(values).entrySet(),
        entry -> {
          writeText(entry.getKey());
          each.accept(entry.getValue());
        });
  }

  /** Writes an object that many refer to: its number, and on first sight the object itself. */
  void writeShared(Object object, Runnable writer) {
    Integer earlierNumber = numberOfShared.putIfAbsent(object, numberOfShared.size());
    writeInt(numberOfShared.getOrDefault(object, 0));
    if (earlierNumber == null) {
      writer.run();
    }
  }

  /** Writes a list of numbers, and then the value of each. */
  <T> void writeNumbered(Map<Integer, T> values, Consumer<T> each) {
    writeList(values.keySet(), this::writeInt);
    values.values().forEach(each);
  }

  private ByteBuffer room(int more) {
    if (bytes.remaining() < more) {
      bytes = ByteBuffer.allocate(2 * bytes.capacity() + more).put(bytes.flip());
    }
    return bytes;
  }
}
