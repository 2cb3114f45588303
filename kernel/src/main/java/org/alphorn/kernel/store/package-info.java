/** The bytes of the files that outlive a run. docs/warm-up.md describes them. */
package org.alphorn.kernel.store;
