/**
 * The program around the kernel: the command line, cards, plugins and the files of a run. {@link
 * org.alphorn.launcher.Alphorn} is the entry point, and {@link org.alphorn.launcher.Library} runs
 * cards inside another Java program.
 *
 * <p>The command {@code alphorn run card.yaml} takes these steps:
 *
 * <ol>
 *   <li>{@link org.alphorn.launcher.Alphorn} parses the command line, and calls the command's
 *       method in {@link org.alphorn.launcher.cli.Commands}.
 *   <li>The card is read into an {@link org.alphorn.launcher.card.UncheckedCard}. A card with a
 *       range of jets is a <em>set</em>: {@link org.alphorn.launcher.card.JetRange} makes of it one
 *       card, a <em>sample</em>, for each multiplicity, each with a seed of its own. {@link
 *       org.alphorn.launcher.plugins.Plugins} loads the installed jars.
 *   <li>{@link org.alphorn.launcher.job.Job#prepare} chooses the plugins, checks the card, and has
 *       the kernel build a {@link org.alphorn.kernel.run.Generator}. All problems of the card are
 *       reported together.
 *   <li>The job and the command make a {@link org.alphorn.launcher.job.Task}, here a {@link
 *       org.alphorn.launcher.job.RunTask}. {@link org.alphorn.launcher.cli.SampleSetRun} locks a
 *       {@link org.alphorn.launcher.folder.RunFolder} for each task, and passes both to the {@link
 *       org.alphorn.launcher.job.TaskRunner}.
 *   <li>The task calls the kernel's {@link org.alphorn.kernel.run.GenerateEvents}, which warms up,
 *       samples, selects the events, and passes them to the card's outputs. These write into a
 *       hidden staging folder, and those with a Les Houches file use {@link
 *       org.alphorn.api.leshouches.LesHouchesWriter} for it.
 *   <li>The runner adds the histograms, the {@link org.alphorn.launcher.report.Report} and the
 *       {@link org.alphorn.launcher.folder.ResultFile}. {@link
 *       org.alphorn.launcher.folder.RunFolder#publish} then gives all files their final names,
 *       {@code result.json} last, and the {@link org.alphorn.launcher.text.Summary} is printed.
 * </ol>
 *
 * <p>An exception on the way ends in {@link org.alphorn.launcher.Alphorn}, which prints one message
 * and chooses the exit status.
 */
package org.alphorn.launcher;
