/**
 * The bytes of all files that the kernel stores and reads back; docs/formats.md describes them. The
 * event files for the user are written by output plugins instead.
 *
 * <p>Every event passes through a {@link org.alphorn.kernel.store.CandidateSpool}, where its
 * candidate waits between {@link org.alphorn.kernel.integration} and the selection by {@link
 * org.alphorn.kernel.unweighting}. It is read back through {@link
 * org.alphorn.kernel.store.StoredEvents}, and goes on to {@link org.alphorn.kernel.event}.
 *
 * <p>For the files that outlive a process, start at {@link org.alphorn.kernel.store.Format}, the
 * frame that they share. They are {@link org.alphorn.kernel.store.WarmUpFile}, {@link
 * org.alphorn.kernel.store.WeightedFile}, the {@link org.alphorn.kernel.store.PartFile} of a farm's
 * job, and {@link org.alphorn.kernel.store.CheckpointFile}. Each holds the {@link
 * org.alphorn.kernel.identity.RunIdentity} of its run. The classes whose names end in {@code
 * Layout} give the order of the values in them. {@link org.alphorn.kernel.store.UnitBytes} encodes
 * work units for {@link org.alphorn.kernel.cluster}.
 */
package org.alphorn.kernel.store;
