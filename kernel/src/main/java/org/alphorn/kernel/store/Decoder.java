package org.alphorn.kernel.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the values of a file whose checksum holds, in the order of its {@link Encoder}. */
public final class Decoder {
  private final ByteBuffer bytes;
  private final int version;
  private final List<Object> shared = new ArrayList<>();

  /** For bytes that this version of Alphorn has just written. */
  public Decoder(byte[] bytes) {
    this(bytes, Integer.MAX_VALUE);
  }

  Decoder(byte[] bytes, int version) {
    this.bytes = ByteBuffer.wrap(bytes);
    this.version = version;
  }

  /** Whether the bytes are in this version of their format, or in a later one. */
  public boolean since(int firstVersion) {
    return version >= firstVersion;
  }

  public boolean flag() {
    return integer() != 0;
  }

  public int[] integers() {
    return IntStream.generate(this::integer).limit(integer()).toArray();
  }

  public int integer() {
    return bytes.getInt();
  }

  public long count() {
    return bytes.getLong();
  }

  public double number() {
    return bytes.getDouble();
  }

  public double[] numbers() {
    return DoubleStream.generate(this::number).limit(integer()).toArray();
  }

  /** Reads numbers into an array of their length. */
  public void fill(double[] values) {
    System.arraycopy(numbers(), 0, values, 0, values.length);
  }

  public double[][] table() {
    return list(this::numbers).toArray(double[][]::new);
  }

  public String text() {
    byte[] letters = new byte[integer()];
    bytes.get(letters);
    return new String(letters, UTF_8);
  }

  public <T> List<T> list(Supplier<T> each) {
    return Stream.generate(each).limit(integer()).toList();
  }

  public <T> Map<String, T> map(Supplier<T> each) {
    Map<String, T> values = new TreeMap<>();
    list(() -> Map.entry(text(), each.get())).forEach(it -> values.put(it.getKey(), it.getValue()));
    return values;
  }

  /** One that reads on from here by itself. No shared object may lie before. */
  public Decoder fork() {
    var fork = new Decoder(bytes.array(), version);
    fork.bytes.position(bytes.position());
    return fork;
  }

  /** Shared objects do not hold others. */
  public <T> T shared(Class<T> type, Function<Decoder, T> reader) {
    int number = integer();
    if (number == shared.size()) {
      shared.add(reader.apply(this));
    }
    return type.cast(shared.get(number));
  }
}
