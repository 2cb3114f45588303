/**
 * The contract for writing events. A {@link org.alphorn.api.output.ShowerInterface} may refuse a
 * {@link org.alphorn.api.output.RunSetup} before any work. Once the cross section is known, it
 * opens an {@link org.alphorn.api.output.EventWriter}, which gets each {@link
 * org.alphorn.api.output.Event} in order. An output may also offer a {@link
 * org.alphorn.api.output.Shower} that runs a program on its files. A card selects this output with
 * {@code outputs: plain}:
 *
 * <pre>{@code
 * public final class PlainOutput implements ShowerInterface {
 *   public String name() { return "plain"; }
 *   public String description() { return "The weight and the scale of each event"; }
 *
 *   public EventWriter open(RunInfo run, RunCard card, OutputFolder folder) throws IOException {
 *     OutputStream out = folder.create("events-plain.txt");
 *     return new EventWriter() {
 *       public void write(Event event) throws IOException {
 *         String line = event.weight() + " " + event.scale() + "\n";
 *         out.write(line.getBytes(StandardCharsets.UTF_8));
 *       }
 *       public void close() throws IOException { out.close(); }
 *     };
 *   }
 * }
 * }</pre>
 */
package org.alphorn.api.output;
