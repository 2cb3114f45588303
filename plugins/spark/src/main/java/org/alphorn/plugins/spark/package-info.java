/**
 * The executor {@code spark}, which computes work units on an Apache Spark cluster. Start at {@link
 * org.alphorn.plugins.spark.SparkExecutor}. It starts the {@link org.alphorn.plugins.spark.Driver}
 * in a process of its own, and exchanges batches and results with it through pipes.
 */
package org.alphorn.plugins.spark;
