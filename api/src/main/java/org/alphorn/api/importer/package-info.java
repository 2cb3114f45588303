/**
 * The contract for translating another program's input. A {@link
 * org.alphorn.api.importer.CardImporter} returns a card in YAML, with remarks on what it could not
 * translate. The command {@code alphorn import} uses the importer whose name is {@code alpgen}, and
 * no other.
 *
 * <pre>{@code
 * public final class JetsOnly implements CardImporter {
 *   public String name() { return "alpgen"; }
 *   public String description() { return "Takes the number of jets from an ALPGEN card"; }
 *
 *   public Translation translate(String process, String text) {
 *     String line = text.lines().filter(each -> each.startsWith("njets ")).findFirst()
 *         .orElseThrow(() -> new BadInputException("", "njets is missing. Add it."));
 *     return new Translation(
 *         "process: " + process + "\n" + line.replace("njets", "jets:") + "\n",
 *         List.of("All keys but njets are left out."));
 *   }
 * }
 * }</pre>
 */
package org.alphorn.api.importer;
