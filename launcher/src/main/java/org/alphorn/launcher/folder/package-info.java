/**
 * The folder of a run. Start at {@link org.alphorn.launcher.folder.RunFolder}, which locks the
 * folder, keeps the checkpoint, and gives the files their final names only when all are complete.
 * {@link org.alphorn.launcher.folder.Step} has the file names of each command. {@link
 * org.alphorn.launcher.folder.ResultFile} writes {@code result.json}, and {@link
 * org.alphorn.launcher.folder.SetResult} sums those of a set of samples.
 */
package org.alphorn.launcher.folder;
