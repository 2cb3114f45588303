/**
 * Connects a checked card to the kernel. Start at {@link org.alphorn.launcher.job.Job}, which is a
 * card with its plugins and the kernel's {@link org.alphorn.kernel.run.Generator}. A {@link
 * org.alphorn.launcher.job.Task} is one command on one job, and calls the kernel's procedure for
 * that command. {@link org.alphorn.launcher.job.TaskRunner} gives it threads, a checkpoint and a
 * progress display, and publishes its files. One job of a batch farm, as in {@code --job I/N}, is
 * something else: a {@link org.alphorn.kernel.config.FarmJob}, whose output is a <em>part</em>.
 *
 * <p>The other classes decide whether stored files belong to a job, take over their defaults
 * ({@link org.alphorn.launcher.job.StoredRuns}), and run a job's work units on other machines
 * ({@link org.alphorn.launcher.job.RemoteWorker}).
 */
package org.alphorn.launcher.job;
