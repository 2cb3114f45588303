package org.alphorn.kernel.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads the values of a file whose checksum holds, in the order of its {@link Encoder}. */
final class Decoder {
  private final ByteBuffer bytes;
  private final int version;
  private final List<Object> shared = new ArrayList<>();

  /** Reads bytes that this version of Alphorn has just written. */
  Decoder(byte[] bytes) {
    this(bytes, Integer.MAX_VALUE);
  }

  Decoder(byte[] bytes, int version) {
    this.bytes = ByteBuffer.wrap(bytes);
    this.version = version;
  }

  /** Whether the bytes are in this version of their format, or in a later one. */
  boolean since(int firstVersion) {
    return version >= firstVersion;
  }

  boolean readFlag() {
    return readInt() != 0;
  }

  int readInt() {
    return bytes.getInt();
  }

  long readLong() {
    return bytes.getLong();
  }

  double readDouble() {
    return bytes.getDouble();
  }

  double[] readDoubles() {
    return DoubleStream.generate(this::readDouble).limit(readInt()).toArray();
  }

  /** Reads a list of numbers, and then the value of each. */
  <T> SortedMap<Integer, T> readNumbered(Supplier<T> each) {
    SortedMap<Integer, T> values = new TreeMap<>();
    readList(this::readInt).forEach(number -> values.put(number, each.get()));
    return values;
  }

  boolean hasMore() {
    return bytes.hasRemaining();
  }

  double[][] readTable() {
    return readList(this::readDoubles).toArray(double[][]::new);
  }

  String readText() {
    byte[] letters = new byte[readInt()];
    bytes.get(letters);
    return new String(letters, UTF_8);
  }

  <T> List<T> readList(Supplier<T> each) {
    return Stream.generate(each).limit(readInt()).toList();
  }

  <T> Map<String, T> readMap(Supplier<T> each) {
    Map<String, T> values = new TreeMap<>();
    readList(() -> Map.entry(readText(), each.get()))
        .forEach(it -> values.put(it.getKey(), it.getValue()));
    return values;
  }

  /**
   * Returns a decoder that reads on from here by itself. No shared object may lie before this
   * place.
   */
  Decoder fork() {
    var fork = new Decoder(bytes.array(), version);
    fork.bytes.position(bytes.position());
    return fork;
  }

  /** Reads an object that many refer to. A shared object must not hold another. */
  <T> T readShared(Class<T> type, Supplier<T> reader) {
    int number = readInt();
    if (number == shared.size()) {
      shared.add(reader.get());
    }
    return type.cast(shared.get(number));
  }
}
