/**
 * The contract for running on other machines. An {@link org.alphorn.api.executor.Executor} copies
 * two files to each machine, loads a worker from them, and passes bytes to and from it. It needs to
 * know no physics. This one shows the protocol within one JVM, for {@code --executor here}:
 *
 * <pre>{@code
 * public final class Here implements Executor {
 *   public String name() { return "here"; }
 *   public String description() { return "Computes the work units in this JVM"; }
 *
 *   public Cluster open(String address, Shipment shipment) throws IOException {
 *     URL[] jar = {shipment.jar().toUri().toURL()};
 *     var loader = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader());
 *     Function<byte[], IntFunction<byte[]>> worker;
 *     try {
 *       worker = (Function<byte[], IntFunction<byte[]>>)
 *           loader.loadClass(shipment.entryClass())
 *               .getConstructor(Path.class).newInstance(shipment.cargo());
 *     } catch (ReflectiveOperationException error) {
 *       throw new IOException(error);
 *     }
 *     return new Cluster() {
 *       public int slots() { return 1; }
 *       public List<byte[]> map(byte[] batch, int count) {
 *         return IntStream.range(0, count).mapToObj(worker.apply(batch)).toList();
 *       }
 *       public void close() throws IOException { loader.close(); }
 *     };
 *   }
 * }
 * }</pre>
 */
package org.alphorn.api.executor;
